/** Where updates come from: subscriptions, the private socket, and polls. */
package dev.perpwire.internal.stream.source;
