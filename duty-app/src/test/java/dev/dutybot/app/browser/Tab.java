package dev.dutybot.app.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One page in the browser, used as a person uses it: by the words on it. */
public final class Tab {
    static final int PATIENCE_MILLIS = 20_000;

    private static final Path AXE = Path.of("../duty-web/src/main/miniapp/node_modules/axe-core/axe.min.js");
    private static final String SERIOUS_FINDINGS = """
            async () => (await axe.run({resultTypes: ['violations'], preload: false})).violations
                .filter(it => ['serious', 'critical'].includes(it.impact))
                .flatMap(it => it.nodes.map(node => `${it.id} ${node.target}: ${node.failureSummary}`))""";

    public final Page page;

    private final Device device;
    private final List<String> faults = new ArrayList<>();
    private final List<String> excused = new ArrayList<>();

    Tab(Browser browser, Device device, String origin) {
        this.device = device;
        page = browser.newContext(new Browser.NewContextOptions()
                        .setBaseURL(origin)
                        .setViewportSize(device.phone ? 390 : 1280, device.phone ? 844 : 800)
                        .setDeviceScaleFactor(Integer.getInteger("browser.scale", 1))
                        .setHasTouch(device.phone)
                        // Light is the default. Playwright cannot spell it under the Turkish locale of the tests.
                        .setColorScheme(device.dark ? ColorScheme.DARK : null)
                        .setReducedMotion(ReducedMotion.REDUCE)
                        .setLocale("en-US")
                        // Far from any story's zone, so that a time in the device's zone is a wrong one.
                        .setTimezoneId("Pacific/Honolulu"))
                .newPage();
        page.setDefaultTimeout(PATIENCE_MILLIS);
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                faults.add(message.text() + " " + message.location());
            }
        });
        page.onRequest(request -> {
            if (!request.url().startsWith(origin + "/")) {
                faults.add("A request to " + request.url());
            }
        });
    }

    /** The topmost sheet, or else the whole page. */
    public Locator front() {
        return page.locator("body, dialog[open]").last();
    }

    public Locator button(String name) {
        return front().getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name));
    }

    public Locator day(String date) {
        return page.locator("[data-day='" + date + "']");
    }

    /** Presses each button in turn. A part of its name is enough. */
    public Tab press(String... names) {
        Stream.of(names).forEach(name -> button(name).click());
        return this;
    }

    public Tab sees(String... texts) {
        Stream.of(texts)
                .forEach(text -> PlaywrightAssertions.assertThat(front()).containsText(text));
        return this;
    }

    public Tab seesNo(String text) {
        PlaywrightAssertions.assertThat(front()).not().containsText(text);
        return this;
    }

    /** Sends an event as a Telegram client does. The data is a JavaScript object. */
    public Tab hears(String event, String data) {
        page.evaluate("Telegram.WebView.receiveEvent('" + event + "', " + data + ")");
        return this;
    }

    /** Waits until the page has sent Telegram this event, written as its name followed by its JSON. */
    public Tab told(String event) {
        page.waitForFunction("event => told.includes(event)", event);
        return this;
    }

    /** The browser logs each failed request as an error. This allows those that the test brings about. */
    public Tab excusing(String error) {
        excused.add(error);
        return this;
    }

    /** Holds what is on screen to axe and to the screen's width, and saves its picture under target/screenshots. */
    public Tab looksRight(String name) {
        // A bare expression would be evaluated anew at each poll, which the page's policy forbids.
        page.waitForFunction("() => !document.querySelector('[role=progressbar], [aria-busy=true]')");
        picture(name);
        if (page.evaluate("typeof axe").equals("undefined")) {
            page.evaluate(axe());
        }
        assertThat((List<?>) page.evaluate(SERIOUS_FINDINGS))
                .as("axe on " + name)
                .isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth > innerWidth"))
                .as("sideways scrolling on " + name)
                .isEqualTo(false);
        return this;
    }

    void picture(String name) {
        String file = name + "-" + device.name().toLowerCase(Locale.ROOT) + ".png";
        page.screenshot(new Page.ScreenshotOptions().setPath(Path.of("target", "screenshots", file)));
    }

    List<String> faults() {
        return faults.stream()
                .filter(fault -> excused.stream().noneMatch(fault::contains))
                .toList();
    }

    private static String axe() {
        try {
            return Files.readString(AXE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
