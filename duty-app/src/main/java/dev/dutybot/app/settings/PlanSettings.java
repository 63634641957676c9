package dev.dutybot.app.settings;

import dev.dutybot.core.billing.PaidPlan;
import dev.dutybot.core.billing.Price;
import dev.dutybot.telegram.billing.StarsCashier;
import java.net.URI;
import java.util.Optional;

/** The paid plan, whom its payers write to, and where its terms are. */
public record PlanSettings(PaidPlan plan, Optional<String> support, Optional<URI> terms) {

    /** Empty unless there is a price. */
    static Optional<PlanSettings> from(Values values) {
        int free = values.number("PLAN_FREE_PEOPLE", 0, 10_000).orElse(5);
        Optional<URI> terms = values.url("PLAN_TERMS_URL");
        return values.number("PLAN_PRICE_STARS", 1, StarsCashier.HIGHEST_PRICE)
                .map(stars -> new PlanSettings(
                        new PaidPlan(new Price(stars, StarsCashier.CURRENCY), free),
                        values.text("PLAN_SUPPORT"),
                        terms));
    }
}
