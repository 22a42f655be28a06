/** The real platform: the only code that may touch a clock, a thread, a random source or OkHttp. */
package dev.perpwire.internal.system;
