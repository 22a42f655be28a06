/**
 * The live account, for every dialect.
 *
 * <p>{@link dev.perpwire.internal.account.AccountFeed} owns the socket, the state and the timer.
 * Pushes, replies to this client's writes and each {@link
 * dev.perpwire.internal.account.Reconciliation} all go into one {@link
 * dev.perpwire.internal.account.AccountView}, which posts what has changed to an {@link
 * dev.perpwire.internal.account.EventQueue}. Locks are taken in that order only.
 */
package dev.perpwire.internal.account;
