package dev.dutybot.persistence.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The live server process of a cluster, as its {@code postmaster.pid} describes it. */
record Postmaster(long pid, String port, boolean ready) {
    private static final int DIRECTORY_LINE = 1;
    private static final int PORT_LINE = 3;
    private static final int STATUS_LINE = 7;

    /** Empty when the file is missing, torn, left by a dead server or copied from another cluster. */
    static Optional<Postmaster> of(Path cluster) throws IOException {
        List<String> lines;
        try {
            lines = new String(Files.readAllBytes(cluster.resolve("postmaster.pid")), UTF_8)
                    .lines()
                    .toList();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
        if (lines.size() <= PORT_LINE || !lines.getFirst().matches("\\d{1,10}")) {
            return Optional.empty();
        }
        long pid = Long.parseLong(lines.getFirst());
        if (!serves(pid, cluster, lines.get(DIRECTORY_LINE))) {
            return Optional.empty();
        }
        boolean ready = lines.size() > STATUS_LINE && lines.get(STATUS_LINE).startsWith("ready");
        return Optional.of(new Postmaster(pid, lines.get(PORT_LINE), ready));
    }

    private static boolean serves(long pid, Path cluster, String recordedDirectory) {
        boolean postgres = ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .filter(command -> command.matches(".*/postgres( \\(deleted\\))?"))
                .isPresent();
        if (!postgres) {
            return false;
        }
        try {
            // A server works in its cluster's folder, which stays true when the folder is moved or copied.
            boolean linux = Files.exists(Path.of("/proc/self/cwd"));
            return Files.isSameFile(cluster, Path.of(linux ? "/proc/" + pid + "/cwd" : recordedDirectory));
        } catch (IOException e) {
            return false;
        }
    }
}
