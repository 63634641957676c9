package dev.dutybot.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ArchUnit fails a rule that matches no class, so none of these can go stale unseen. */
class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("dev.dutybot");

    private static final Pattern AMBIENT_TIME = Pattern.compile(
            "java\\.time\\.\\w+\\.now\\((java\\.time\\.ZoneId)?\\)|java\\.time\\.(Clock|InstantSource)\\.(system|tick[MS]).*"
                    + "|java\\.lang\\.System\\.currentTimeMillis.*|java\\.util\\.(Date\\.<init>\\(\\)|Calendar\\.getInstance.*)");
    private static final Pattern DEFAULT_ZONE =
            Pattern.compile(".*\\.(ZoneId\\.systemDefault|TimeZone\\.getDefault|Clock\\.systemDefaultZone)\\(\\)");
    private static final Pattern DEFAULT_LOCALE = Pattern.compile(
            ".*\\.(Locale\\.getDefault.*|String\\.(to(Lower|Upper)Case\\(\\)|formatted.*|format\\(java\\.lang\\.String.*)"
                    + "|DateTimeFormatter\\.ofPattern\\(java\\.lang\\.String\\)|MessageFormat\\.(<init>\\(java\\.lang\\.String\\)|format\\(java\\.lang\\.String.*)"
                    + "|(NumberFormat|Collator)\\.get\\w*Instance\\(\\))");

    /** Each row is all that a module may use besides itself, core, JSpecify and the JDK. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            importer    | com.fasterxml.jackson org.apache.poi de.siegmar.fastcsv org.dhatim.fastexcel
            persistence | org.jooq com.zaxxer.hikari com.github.kagkarlsson org.flywaydb org.postgresql io.zonky org.tukaani.xz org.apache.commons.compress com.sun.security.auth
            telegram    | org.telegram okhttp3 okio com.fasterxml.jackson
            web         | net.fortuna.ical4j io.helidon com.fasterxml.jackson com.github.benmanes.caffeine io.github.bucket4j okhttp3 io.prometheus
            app         | dev.dutybot picocli com.sun.net.httpserver io.helidon com.fasterxml.jackson
            """)
    void adaptersStayApartAndEachLibraryStaysInItsModule(String module, String libraries) {
        String[] allowed = Stream.of(
                        ("dev.dutybot." + module + " dev.dutybot.core org.jspecify java javax " + libraries)
                                .split(" ", -1))
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("dev.dutybot." + module + "..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed).or(primitives()))
                .check(SOURCE);
    }

    @Test
    void coreUsesOnlyPlainPartsOfTheJdk() {
        classes()
                .that()
                .resideInAPackage("dev.dutybot.core..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(
                                "dev.dutybot.core..",
                                "org.jspecify..",
                                "java.lang..",
                                "java.util..",
                                "java.time..",
                                "java.text",
                                "java.math",
                                "java.io",
                                "java.nio.charset",
                                "java.security",
                                "javax.crypto..")
                        .or(primitives()))
                .check(SOURCE);
    }

    @Test
    void onlyPersistenceSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.dutybot.persistence..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "javax.sql..")
                .check(SOURCE);
    }

    @Test
    void packagesHaveNoCycles() {
        // The classes that jOOQ generates refer to each other across their packages.
        slices().matching("dev.dutybot.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE.that(DescribedPredicate.not(resideInAnyPackage("dev.dutybot.persistence.jooq.."))));
    }

    @Test
    void onlyMainTakesTheSystemClock() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .accessTargetWhere(reaches(AMBIENT_TIME))
                .check(SOURCE);
    }

    @Test
    void nothingLeansOnTheDefaultZoneOrLocale() {
        noClasses()
                .should()
                .accessTargetWhere(reaches(DEFAULT_ZONE).or(reaches(DEFAULT_LOCALE)))
                .check(SOURCE);
    }

    @Test
    void theRulesOnDefaultsRecogniseOffenders() {
        JavaClass offender = new ClassFileImporter().importClass(Offender.class);
        for (Pattern rule : List.of(AMBIENT_TIME, DEFAULT_ZONE, DEFAULT_LOCALE)) {
            assertThat(offender.getAllAccessesFromSelf())
                    .filteredOn(reaches(rule))
                    .hasSize(1);
        }
    }

    private static DescribedPredicate<JavaAccess<?>> reaches(Pattern member) {
        return DescribedPredicate.describe(
                "the target is one of the JVM's ambient defaults",
                access -> access.getTarget() instanceof CodeUnitAccessTarget target
                        && member.matcher(target.getFullName()).matches());
    }

    private static DescribedPredicate<JavaClass> primitives() {
        return DescribedPredicate.describe(
                "primitives", type -> type.getBaseComponentType().isPrimitive());
    }

    static final class Offender {
        List<Supplier<Object>> defaults() {
            return List.of(Instant::now, ZoneId::systemDefault, Locale::getDefault);
        }
    }
}
