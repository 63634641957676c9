package dev.dutybot.persistence.codegen;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.time.Duration;
import java.util.HexFormat;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.jooq.codegen.GenerationTool;
import org.jooq.meta.jaxb.Configuration;
import org.jooq.meta.jaxb.Database;
import org.jooq.meta.jaxb.ForcedType;
import org.jooq.meta.jaxb.Generate;
import org.jooq.meta.jaxb.Generator;
import org.jooq.meta.jaxb.Target;

/** A build step: applies the migrations to a throwaway PostgreSQL and writes jOOQ's classes for the result. */
public final class GenerateTables {
    private GenerateTables() {}

    /** Takes the module's folder and the folder to write to. */
    public static void main(String[] args) throws Exception {
        Path module = Path.of(args[0]);
        Path output = Path.of(args[1]);
        Path migrations = module.resolve("src/main/resources/db/migration");
        Path stamp = output.resolve("inputs.sha256");
        String inputs = digest(migrations, module.resolve("src/build"), module.resolve("pom.xml"));
        if (Files.exists(stamp) && Files.readString(stamp).equals(inputs)) {
            return;
        }
        Files.deleteIfExists(stamp);
        Logger.getLogger("").setLevel(Level.WARNING);
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        try (EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(module.resolve("target/postgres").toFile())
                .setPGStartupWait(Duration.ofMinutes(1))
                .start()) {
            Flyway.configure()
                    .dataSource(postgres.getPostgresDatabase())
                    .locations("filesystem:" + migrations)
                    .load()
                    .migrate();
            try (Connection connection = postgres.getPostgresDatabase().getConnection()) {
                GenerationTool tool = new GenerationTool();
                tool.setConnection(connection);
                tool.run(configuration(output));
            }
        }
        Files.createDirectories(output);
        Files.writeString(stamp, inputs);
    }

    private static Configuration configuration(Path output) {
        Database database = new Database()
                .withInputSchema("public")
                .withOutputSchemaToDefault(true)
                .withExcludes("flyway_schema_history.*")
                .withForcedTypes(new ForcedType()
                        .withName("INSTANT")
                        .withIncludeTypes("(?i:timestamptz|timestamp.*\\swith\\stime\\szone)"));
        return new Configuration()
                .withGenerator(new Generator()
                        .withDatabase(database)
                        .withGenerate(new Generate().withJavadoc(false))
                        .withTarget(new Target()
                                .withPackageName("dev.dutybot.persistence.jooq")
                                .withLocale("en")
                                .withDirectory(output.toString())));
    }

    private static String digest(Path... roots) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Path root : Stream.of(roots).filter(Files::exists).toList()) {
            try (Stream<Path> tree = Files.walk(root)) {
                for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
                    digest.update(Files.readAllBytes(file));
                }
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}
