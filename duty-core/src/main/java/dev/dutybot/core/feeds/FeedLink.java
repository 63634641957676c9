package dev.dutybot.core.feeds;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a link, which is not its address.
 *
 * @param alarm how long before each shift the calendar rings; null for never
 */
public record FeedLink(Scope scope, @Nullable Duration alarm, Instant createdAt) {}
