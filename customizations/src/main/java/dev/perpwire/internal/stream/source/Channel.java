package dev.perpwire.internal.stream.source;

import dev.perpwire.internal.wire.Codec;

/**
 * What can be subscribed to on a socket.
 *
 * @param name as {@link ChannelProtocol#classify} finds it in a message
 * @param subscribe the text that asks for it
 * @param unsubscribe the text that ends it
 */
public record Channel<M>(String name, String subscribe, String unsubscribe, Codec<M> codec) {}
