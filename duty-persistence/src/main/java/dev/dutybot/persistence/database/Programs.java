package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.security.auth.module.UnixSystem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.tukaani.xz.XZInputStream;

/** PostgreSQL's programs, unpacked from the class path into the database's own folder. */
record Programs(Path folder, Path home) {
    private static final Pattern COMPLAINT = Pattern.compile("(?:FATAL|PANIC|error): +(.*)");

    static Programs in(Path folder) throws IOException {
        URL archive = archive();
        // The size tells one release from the next, so an upgrade never writes over programs that are running.
        Path home = folder.resolve("programs-" + archive.openConnection().getContentLengthLong());
        if (!Files.exists(home)) {
            Path draft = Folders.draft(folder);
            unpack(archive, draft);
            Folders.publish(draft, home);
        }
        return new Programs(folder, home);
    }

    private static URL archive() throws IOException {
        String name = System.getProperty("os.name");
        String arch = System.getProperty("os.arch");
        String platform = name.replace("Mac OS X", "darwin").toLowerCase(Locale.ROOT) + "-"
                + arch.replace("amd64", "x86_64").replace("aarch64", "arm_64");
        for (String variant : List.of("", "-alpine_linux")) {
            URL archive = Programs.class.getResource("/postgres-" + platform + variant + ".txz");
            if (archive != null) {
                return archive;
            }
        }
        throw new IOException("this build has no PostgreSQL for " + name + " on " + arch + ". Set DATABASE_URL.");
    }

    private static void unpack(URL archive, Path target) throws IOException {
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.openStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory() || entry.getName().endsWith(".a")) {
                    continue;
                }
                Path file = entry.resolveIn(target);
                Files.createDirectories(requireNonNull(file.getParent()));
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, file);
                    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
                }
            }
        }
    }

    /** Runs a program to its end in the database's folder, and throws its complaint if it fails. */
    void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        if (new UnixSystem().getUid() == 0) {
            // PostgreSQL refuses root. In a user namespace it has no privileges, yet still owns root's files.
            command.addAll(List.of("unshare", "-U"));
        }
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // The server needs none of the operator's secrets, and PGPORT and the like would misdirect it.
        builder.environment().keySet().retainAll(Set.of("PATH", "LD_LIBRARY_PATH"));
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        process.getOutputStream().close();
        String output;
        try (InputStream stream = process.getInputStream()) {
            output = new String(stream.readAllBytes(), UTF_8);
        }
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(
                    output.startsWith("unshare: unshare failed")
                            ? "PostgreSQL cannot run as root here. Run Duty as an ordinary user, or set DATABASE_URL."
                            : complaint(output));
        }
    }

    static String complaint(String output) {
        Matcher complaint = COMPLAINT.matcher(output);
        return complaint.find()
                ? complaint.group(1)
                : output.strip().lines().findFirst().orElse("PostgreSQL failed without a message");
    }
}
