package dev.dutybot.persistence.database;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.security.auth.module.UnixSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;

/** Folders that only their owner can read, and that appear whole or not at all. */
final class Folders {
    private static final System.Logger LOG = System.getLogger(Folders.class.getName());
    private static final String DRAFT = "draft-";

    private Folders() {}

    /** Returns the folder's real path. */
    static Path createPrivate(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            throw new IOException("the built-in database needs Linux or macOS. Set DATABASE_URL.");
        }
        Files.createDirectories(folder);
        // PostgreSQL runs only as its files' owner, and root would leave files here that the owner cannot open.
        if (Integer.toUnsignedLong((Integer) Files.getAttribute(folder, "unix:uid")) != new UnixSystem().getUid()) {
            throw new IOException("it belongs to " + Files.getOwner(folder).getName() + ". Run Duty as that user.");
        }
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        return folder.toRealPath();
    }

    /** Each draft has a new name, because a killed process's initdb may still be writing to the last one. */
    static Path draft(Path parent) throws IOException {
        try (DirectoryStream<Path> abandoned = Files.newDirectoryStream(parent, DRAFT + "*")) {
            for (Path draft : abandoned) {
                discard(draft);
            }
        }
        return Files.createTempDirectory(parent, DRAFT);
    }

    static void publish(Path draft, Path target) throws IOException {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        try (FileChannel parent = FileChannel.open(requireNonNull(target.getParent()))) {
            parent.force(true);
        }
    }

    static void discard(Path folder) {
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(file);
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.log(Level.DEBUG, "Left " + folder + " behind", e);
        }
    }

    static String reason(IOException failure) {
        return switch (failure) {
            case AccessDeniedException e -> "no permission to use " + e.getFile();
            case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
            case NoSuchFileException e -> e.getFile() + " is missing";
            default -> requireNonNullElse(failure.getMessage(), "interrupted");
        };
    }
}
