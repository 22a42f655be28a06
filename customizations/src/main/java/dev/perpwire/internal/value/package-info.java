/** The records behind the trading API's values. Users see interfaces, which can gain members. */
package dev.perpwire.internal.value;
