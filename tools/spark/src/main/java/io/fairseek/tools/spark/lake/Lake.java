package io.fairseek.tools.spark.lake;

import io.fairseek.store.DamagedStoreException;
import io.fairseek.store.InvalidInputException;
import io.fairseek.store.StorageException;
import io.fairseek.store.file.Disk;
import io.fairseek.store.file.Segment;
import io.fairseek.store.file.Shard;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.apache.spark.util.SerializableConfiguration;

/** The folder of a sharded store, on any file system that Hadoop can reach. It travels from the driver to tasks. */
public record Lake(URI uri, Broadcast<SerializableConfiguration> hadoop) implements Serializable {
    /** Finds the folder that {@code options} give as the path. They also reach Hadoop, as they do for Parquet. */
    public static Lake of(SparkSession spark, CaseInsensitiveStringMap options) {
        String path = options.get("path");
        if (path == null) {
            throw new InvalidInputException("give the one folder of a store, as in load(path) or save(path)");
        }
        Configuration configuration = spark.sessionState().newHadoopConf();
        options.asCaseSensitiveMap().forEach(configuration::set);
        try {
            var folder = new org.apache.hadoop.fs.Path(path);
            return new Lake(
                    folder.getFileSystem(configuration).makeQualified(folder).toUri(),
                    JavaSparkContext.fromSparkContext(spark.sparkContext())
                            .broadcast(new SerializableConfiguration(configuration)));
        } catch (IOException e) {
            throw new StorageException("reach " + path, e);
        }
    }

    /** Returns the last part of the folder's path. */
    public String name() {
        return new org.apache.hadoop.fs.Path(uri).getName();
    }

    /** Copies the store in the local folder {@code built} to the place of {@code shard}, durably. */
    public void upload(Path built, Shard shard) {
        try (Stream<Path> files = Files.list(built)) {
            for (Path file : files.toList()) {
                try (InputStream in = Files.newInputStream(file)) {
                    write(shard.folder() + "/" + file.getFileName(), in);
                }
            }
            sync(shard.folder());
        } catch (IOException e) {
            delete(shard.folder());
            throw new StorageException("write " + path(shard.folder()), e);
        }
    }

    /** Copies {@code shard} into the empty local folder {@code copy}, and checks every checksum there. */
    public void download(Shard shard, Path copy) {
        try {
            List<String> names = list(shard.folder());
            if (names.isEmpty()) {
                throw missing(shard);
            }
            for (String name : names) {
                try (InputStream in = open(shard.folder() + "/" + name)) {
                    Files.copy(in, copy.resolve(name));
                }
            }
            check(shard, copy);
        } catch (IOException e) {
            throw new StorageException("copy " + path(shard.folder()) + " to " + copy, e);
        }
    }

    /** Removes a file or a folder if it can. What is left is in no list, and the next commit tries again. */
    public void delete(String name) {
        try {
            files().delete(path(name), true);
        } catch (IOException _) {
            // The store is sound with or without its leftovers.
        }
    }

    @Override
    public String toString() {
        return new org.apache.hadoop.fs.Path(uri).toString();
    }

    /** Returns the folder, if it can be mapped where it is. */
    Optional<Path> local() {
        return uri.getScheme().equals("file") ? Optional.of(Path.of(uri.getPath())) : Optional.empty();
    }

    /** Returns a file's place in the form that errors take. */
    Path label(String name) {
        return Path.of(path(name).toString());
    }

    DamagedStoreException missing(Shard shard) {
        return new DamagedStoreException(
                label(shard.folder()), "it is missing (if the store was written since it was loaded, load it again)");
    }

    /** Returns the names in a subfolder, or in the folder itself for a point, and none if it is absent. */
    List<String> list(String folder) throws IOException {
        try {
            return Arrays.stream(files().listStatus(path(folder)))
                    .map(file -> file.getPath().getName())
                    .toList();
        } catch (FileNotFoundException _) {
            return List.of();
        }
    }

    InputStream open(String name) throws IOException {
        return files().open(path(name));
    }

    void write(String name, InputStream content) throws IOException {
        try (FSDataOutputStream out = files().create(path(name), false)) {
            content.transferTo(out);
            if (out.hasCapability(StreamCapabilities.HSYNC)) {
                out.hsync();
            }
        }
    }

    /** Makes the file {@code from} appear as {@code to} in one step, unless that is taken. Returns whether it did. */
    boolean claim(String from, String to) throws IOException {
        Path folder = local().orElse(null);
        if (folder == null) {
            return !files().exists(path(to)) && files().rename(path(from), path(to));
        }
        try {
            sync(".");
            // A local rename would replace a rival's file, where a link fails.
            Files.createLink(folder.resolve(to), folder.resolve(from));
            sync(".");
            return true;
        } catch (FileAlreadyExistsException _) {
            return false;
        }
    }

    private void check(Shard shard, Path copy) throws IOException {
        try (Segment segment = Segment.open(copy, shard.segment())) {
            segment.verify();
            shard.confirm(copy);
        } catch (DamagedStoreException e) {
            DamagedStoreException named =
                    new DamagedStoreException(label(shard.folder()), "a copy of it does not match its checksums");
            named.addSuppressed(e);
            throw named;
        }
    }

    /** Hadoop has no call that makes the names in a local folder durable. */
    private void sync(String folder) throws IOException {
        if (local().isPresent()) {
            new Disk().sync(local().get().resolve(folder));
        }
    }

    private org.apache.hadoop.fs.Path path(String name) {
        return new org.apache.hadoop.fs.Path(new org.apache.hadoop.fs.Path(uri), name);
    }

    /** Every byte is under a checksum already, so local files do without Hadoop's hidden ones. */
    private FileSystem files() throws IOException {
        FileSystem files = FileSystem.get(uri, hadoop.value().value());
        return files instanceof LocalFileSystem checksummed ? checksummed.getRaw() : files;
    }
}
