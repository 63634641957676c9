/** The optional paid plan: what it allows, who subscribes, and the ledger of payments. */
@NullMarked
package dev.dutybot.core.billing;

import org.jspecify.annotations.NullMarked;
