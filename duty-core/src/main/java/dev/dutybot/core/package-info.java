/** What every use case shares: transactions, refusals and tokens. */
@NullMarked
package dev.dutybot.core;

import org.jspecify.annotations.NullMarked;
