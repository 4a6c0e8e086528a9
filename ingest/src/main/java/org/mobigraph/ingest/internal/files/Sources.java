package org.mobigraph.ingest.internal.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.model.BadInputException;
import org.mobigraph.model.internal.text.Words;

/** Turns the paths that a user gives into the files to read. */
public final class Sources {
    private static final Pattern DATA_FILE = Pattern.compile(
            "(?i)(?!readme|licen[cs]e)([^.]+|.*\\.(csv|tsv|tab|txt|dat|xml|gz|gzip|zst|lz4|bz2|zip|xlsx|xls|parquet|pq"
                    + "|ndjson|jsonl))");

    /** Read from a folder only if it has no table, as they often lie beside the same data. */
    private static final Pattern OTHER_FORM = Pattern.compile("(?i).*(trips[^/]*\\.tntp|\\.(od|fma|mtx|graphml|gexf))");

    private static final Pattern SHEET = Pattern.compile("(?i)(.*\\.xls[xm])#(.+)");

    private Sources() {}

    /** The one file at this path. */
    public static Source single(Path path) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + " is a folder, but a file is needed here.");
        }
        return single(whole(path, String.valueOf(path.getFileName())));
    }

    /** The file itself, or the one data file in it. */
    static Source single(Source file) {
        List<Source> sources = unpacked(file, new Notes());
        if (sources.size() != 1) {
            throw new BadInputException(
                    file.name() + " holds " + sources.size() + " data files, but one is needed here.");
        }
        return sources.get(0);
    }

    /** The given files, and the data files in the given folders by name, each once and none of {@code except}. */
    public static List<Source> expand(List<Path> paths, List<Path> except, Notes notes) {
        Set<Path> seen = new HashSet<>();
        List<Source> sources = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path)) {
                if (seen.add(identity(path))) {
                    sources.addAll(of(path, String.valueOf(path.getFileName()), notes));
                }
                continue;
            }
            if (Files.isDirectory(path.resolve("_delta_log"))) {
                notes.add(
                        path + " is a Delta table. All its files were read, also those that its log says are deleted.");
            }
            List<String> passedOver = new ArrayList<>();
            List<Path> files = filesIn(path);
            Predicate<String> isData = dataAmong(files.stream()
                    .map(file -> path.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList());
            for (Path file : files) {
                String relative = path.relativize(file).toString().replace(File.separatorChar, '/');
                if (isHidden(relative) || except.stream().map(Sources::identity).anyMatch(identity(file)::equals)) {
                    continue;
                }
                if (!isData.test(relative)) {
                    passedOver.add(relative);
                } else if (seen.add(identity(file))) {
                    sources.addAll(of(file, relative, notes));
                }
            }
            tellOf(passedOver, notes);
        }
        if (sources.isEmpty()) {
            throw new BadInputException("There is no data file in " + Words.some(paths) + ".");
        }
        return sources;
    }

    private static Predicate<String> dataAmong(List<String> names) {
        return names.stream().anyMatch(name -> !isHidden(name) && isDataFile(name))
                ? Sources::isDataFile
                : OTHER_FORM.asMatchPredicate();
    }

    private static boolean isDataFile(String relative) {
        return DATA_FILE
                .matcher(relative.substring(relative.lastIndexOf('/') + 1))
                .matches();
    }

    /** Dot files, and what macOS, Office and Spark leave beside the data. */
    static boolean isHidden(String relative) {
        return Arrays.stream(relative.split("/", -1))
                .anyMatch(part -> part.startsWith(".")
                        || part.startsWith("~$")
                        || part.equals("__MACOSX")
                        || Partitions.isBookkeeping(part));
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !Files.isDirectory(file)).sorted().toList();
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("The folder " + folder + " cannot be read: " + e.getMessage(), e);
        }
    }

    private static void tellOf(List<String> passedOver, Notes notes) {
        if (!passedOver.isEmpty()) {
            notes.add("Not read, as they are no data files by their names: " + Words.some(passedOver) + ".");
        }
    }

    private static List<Source> unpacked(Source source, Notes notes) {
        try {
            if (FileForm.of(source) != FileForm.ZIP) {
                return List.of(source);
            }
            List<Source> members = Source.guarded(() -> Archive.members(source)).stream()
                    .filter(member -> member.equals(source) || !isHidden(member.relativeName()))
                    .toList();
            if (members.size() == 1) {
                return members;
            }
            List<String> names = members.stream().map(Source::relativeName).toList();
            Predicate<String> isData = dataAmong(names);
            tellOf(names.stream().filter(isData.negate()).toList(), notes);
            return members.stream()
                    .filter(member -> isData.test(member.relativeName()))
                    .toList();
        } catch (IOException e) {
            throw source.unreadable(e);
        }
    }

    private static List<Source> of(Path path, String relative, Notes notes) {
        return unpacked(whole(path, relative), notes);
    }

    /** The file as it lies there, also if it is an archive. */
    static Source whole(Path path, String relative) {
        try {
            Matcher sheet = SHEET.matcher(path.toString());
            return !Files.exists(path) && sheet.matches()
                    ? Source.of(Path.of(sheet.group(1)), relative.replaceFirst("#.*", ""), sheet.group(2))
                    : Source.of(path, relative, "");
        } catch (NoSuchFileException e) {
            throw new BadInputException("There is no file or folder " + path + ".", e);
        } catch (IOException e) {
            throw new BadInputException(path + " cannot be read: " + e.getMessage(), e);
        }
    }
}
