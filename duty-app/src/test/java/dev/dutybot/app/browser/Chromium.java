package dev.dutybot.app.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import dev.dutybot.app.api.Client;
import dev.dutybot.app.simulator.SimulatedUser;
import dev.dutybot.app.stories.Story;
import java.io.File;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The installed Chromium, pointed at a story's server. A test fails on a console error and on a request to another
 * host. Without a browser it is skipped, unless {@code -Dbrowser.required} is given.
 */
public final class Chromium implements BeforeEachCallback, AfterTestExecutionCallback {
    private static final String MISSING = "No Chromium is on the PATH. Install one, or name it with -Dbrowser.path.";

    private final Story story;
    private final List<Tab> tabs = new ArrayList<>();
    private Browser browser;

    public Chromium(Story story) {
        this.story = story;
    }

    /** The Mini App as a Telegram client opens it. */
    public Tab launch(SimulatedUser user, Device device) {
        return launch(user, device, "");
    }

    public Tab launch(SimulatedUser user, Device device, String query) {
        Tab tab = tab(device);
        tab.page.addInitScript(
                "window.told = []; window.TelegramWebviewProxy = {postEvent: (type, data) => told.push(type + data)}");
        tab.page.navigate("/app" + query + "#tgWebAppData=" + encoded(Client.initData(story.clock, user.id()))
                + "&tgWebAppThemeParams=" + encoded(device.theme()));
        return tab;
    }

    /** An ordinary browser's empty tab. Paths lead to the story's server. */
    public Tab tab(Device device) {
        return tabAt("http://127.0.0.1:" + story.server().port(), device);
    }

    Tab tabAt(String origin, Device device) {
        Tab tab = new Tab(browser, device, origin);
        tabs.add(tab);
        return tab;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Optional<Path> program = installed();
        if (Boolean.getBoolean("browser.required")) {
            assertThat(program).as(MISSING).isPresent();
        }
        assumeTrue(program.isPresent(), MISSING);
        browser = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Running.class, key -> Running.start(program.orElseThrow()), Running.class)
                .browser();
    }

    @Override
    public void afterTestExecution(ExtensionContext context) {
        if (context.getExecutionException().isPresent()) {
            tabs.forEach(tab ->
                    tab.picture("failed-" + context.getRequiredTestMethod().getName() + "-" + tabs.indexOf(tab)));
        }
        tabs.forEach(tab -> tab.page.context().close());
        assertThat(tabs.stream().flatMap(tab -> tab.faults().stream()))
                .as("console errors and requests to other hosts")
                .isEmpty();
    }

    private static Optional<Path> installed() {
        String named = System.getProperty("browser.path");
        Stream<Path> candidates = named != null
                ? Stream.of(Path.of(named))
                : Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                                .map(name -> Path.of(folder, name)));
        return candidates.filter(Files::isExecutable).findFirst();
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    /** One browser for the whole run, which JUnit closes at its end. */
    private record Running(Playwright playwright, Browser browser) implements AutoCloseable {
        static Running start(Path program) {
            PlaywrightAssertions.setDefaultAssertionTimeout(Tab.PATIENCE_MILLIS);
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            return new Running(
                    playwright,
                    playwright
                            .chromium()
                            .launch(new BrowserType.LaunchOptions()
                                    .setExecutablePath(program)
                                    .setArgs(List.of("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))));
        }

        @Override
        public void close() {
            playwright.close();
        }
    }
}
