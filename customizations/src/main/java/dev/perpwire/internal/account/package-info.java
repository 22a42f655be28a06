/**
 * The live account, for every dialect.
 *
 * <p>{@code AccountView} holds what is known, and {@code ReadPlan} decides what to read next;
 * neither sends or waits. {@code AccountDriver} hands them pushes, replies and alarms one at a
 * time, and sends what the plan asks for. {@code AccountFeed} is the user's end. Locks are taken in
 * the order driver, view, mailbox.
 *
 * <p>Times named {@code now} or {@code ...At} are nanoseconds since the driver began.
 */
package dev.perpwire.internal.account;
