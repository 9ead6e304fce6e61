package io.fairseek.tools.input.source;

import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The inputs that a list of arguments stands for. Closing releases archives and removes temporary files. */
public final class Sources implements AutoCloseable {
    private static final Set<String> LITTER =
            Set.of("__macosx", "thumbs.db", "desktop.ini", "_success", "_metadata", "_common_metadata", "_temporary");

    private final List<Source> sources = new ArrayList<>();
    private final List<ZipFile> archives = new ArrayList<>();
    private final Copies copies;
    private final LongConsumer progress;

    private Sources(Path temporaryFolder, LongConsumer progress) {
        this.copies = new Copies(temporaryFolder);
        this.progress = progress;
    }

    /**
     * Expands files, folders, zip archives and {@code -}. Folders and archives give their files in order of name.
     *
     * @param progress hears how many more stored bytes were read, in every pass
     */
    public static Sources open(
            List<String> arguments, InputStream standardInput, Path temporaryFolder, LongConsumer progress) {
        if (arguments.indexOf("-") != arguments.lastIndexOf("-")) {
            throw new InvalidInputException("standard input can be read only once; give - once");
        }
        Sources opened = new Sources(temporaryFolder, progress);
        try {
            for (String argument : arguments) {
                if (argument.equals("-")) {
                    opened.addPipe("standard input", "", () -> standardInput);
                } else {
                    opened.addArgument(argument);
                }
            }
            return opened;
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    public List<Source> list() {
        return List.copyOf(sources);
    }

    /** Returns the bytes that one pass over all inputs reports as progress, or -1 while one is a pipe. */
    public long size() {
        return sources.stream().anyMatch(source -> source.size() == Source.UNKNOWN_SIZE)
                ? Source.UNKNOWN_SIZE
                : sources.stream().mapToLong(Source::size).sum();
    }

    @Override
    public void close() {
        try {
            for (ZipFile archive : archives) {
                archive.close();
            }
            copies.clear();
        } catch (IOException e) {
            throw new StorageException("release the inputs", e);
        }
    }

    Copies copies() {
        return copies;
    }

    LongConsumer progress() {
        return progress;
    }

    private void addArgument(String argument) {
        int before = sources.size();
        try {
            addPath(Path.of(argument));
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(e.getFile() + ": no such file or folder", e);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(argument + ": not a path in this locale; set LC_ALL=C.UTF-8", e);
        } catch (IOException e) {
            throw new StorageException("read " + argument, e);
        }
        if (sources.size() == before) {
            throw new InvalidInputException(argument + ": there are no files in it");
        }
    }

    private void addPath(Path path) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        String name = composed(String.valueOf(path.getFileName()));
        if (attributes.isDirectory()) {
            addFolder(path);
        } else if (!attributes.isRegularFile()) {
            addPipe(path.toString(), name, () -> Files.newInputStream(path));
        } else if (name.toLowerCase(Locale.ROOT).endsWith(".zip")) {
            addArchive(path);
        } else {
            long size = attributes.size();
            sources.add(new Source(path.toString(), name, () -> Files.newInputStream(path), size, size, this)
                    .storedIn(path));
        }
    }

    private void addPipe(String label, String name, Source.Opener opener) {
        sources.add(new Source(label, name, opener, Source.UNKNOWN_SIZE, Source.UNKNOWN_SIZE, this));
    }

    private void addFolder(Path folder) throws IOException {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            children = listing.sorted().toList();
        }
        for (Path child : children) {
            if (isLitter(String.valueOf(child.getFileName()))) {
                continue;
            }
            if (Files.isSymbolicLink(child) && folder.toRealPath().startsWith(child.toRealPath())) {
                throw new InvalidInputException(child + ": this link leads back to a folder that holds it");
            }
            addPath(child);
        }
    }

    private void addArchive(Path path) throws IOException {
        ZipFile archive = openArchive(path);
        archives.add(archive);
        archive.stream()
                .filter(entry -> !entry.isDirectory())
                .sorted(Comparator.comparing(ZipEntry::getName))
                .forEach(entry -> addEntry(path, archive, entry));
    }

    private void addEntry(Path path, ZipFile archive, ZipEntry entry) {
        List<String> steps = Arrays.asList(entry.getName().split("[/\\\\]", -1));
        if (steps.stream().noneMatch(Sources::isLitter)) {
            Source.Opener opener = () -> new EntryStream(archive.getInputStream(entry), entry.getCrc());
            String label = path + "/" + entry.getName().replaceAll("\\p{Cc}", "?");
            sources.add(new Source(
                    label, composed(steps.getLast()), opener, entry.getSize(), entry.getCompressedSize(), this));
        }
    }

    /** Names in an archive are UTF-8, or else in the code page of the original format, which Windows still writes. */
    private static ZipFile openArchive(Path path) throws IOException {
        try {
            return new ZipFile(path.toFile());
        } catch (ZipException notUtf8) {
            try {
                return new ZipFile(path.toFile(), Charset.forName("IBM437"));
            } catch (ZipException e) {
                throw new InvalidInputException(path + ": not a readable zip archive (" + e.getMessage() + ")", e);
            }
        }
    }

    /** Hidden files, and what desktops, office programs and Hadoop leave beside data. */
    private static boolean isLitter(String name) {
        boolean hidden = name.startsWith(".") && !name.equals(".") && !name.equals("..");
        return hidden || name.startsWith("~$") || LITTER.contains(name.toLowerCase(Locale.ROOT));
    }

    /** macOS stores accents in names as separate characters, which nobody types. */
    private static String composed(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
