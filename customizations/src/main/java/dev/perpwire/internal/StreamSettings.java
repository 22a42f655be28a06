package dev.perpwire.internal;

import java.time.Duration;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Settings} that only streams read.
 *
 * @param url with http for ws and https for wss, as OkHttp has it
 */
public record StreamSettings(
    @Nullable HttpUrl url,
    Duration maxSilence,
    Duration pollInterval,
    Duration reconcileInterval) {}
