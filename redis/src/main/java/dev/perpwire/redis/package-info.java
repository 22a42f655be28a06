/** One rate budget for several processes. Start at {@link dev.perpwire.redis.RedisBudgets}. */
@NullMarked
package dev.perpwire.redis;

import org.jspecify.annotations.NullMarked;
