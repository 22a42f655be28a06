/** The client's platform on one thread and a virtual clock, for the simulation and for tests. */
package dev.perpwire.virtual;
