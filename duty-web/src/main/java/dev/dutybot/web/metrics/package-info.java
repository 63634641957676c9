/** Figures for Prometheus. */
@NullMarked
package dev.dutybot.web.metrics;

import org.jspecify.annotations.NullMarked;
