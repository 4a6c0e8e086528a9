package org.mobigraph.ingest.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mobigraph.model.BadInputException;

/**
 * The files that one path stands for where shapes may be read: a Shapefile's parts, or all in a folder or an archive.
 *
 * @param file what the path itself names; null for a folder
 * @param layer what follows a {@code #} in the path; empty if nothing does
 */
public record Bundle(Path path, @Nullable Source file, List<Source> members, String layer) {
    private static final Pattern LAYER = Pattern.compile("(?is)(?!.*\\.xls[xm]#)(.+)#([^#]+)");
    private static final Pattern SHAPEFILE_PART = Pattern.compile("(?is).+\\.(shp|shx|dbf|prj|cpg)");

    public static Bundle of(Path given) {
        Matcher layered = LAYER.matcher(given.toString());
        boolean hasLayer = !Files.exists(given) && layered.matches();
        Path path = hasLayer ? Path.of(layered.group(1)) : given;
        String layer = hasLayer ? layered.group(2) : "";
        if (Files.isDirectory(path)) {
            return new Bundle(path, null, filesIn(path, name -> true), layer);
        }
        Source file = Sources.whole(path, String.valueOf(path.getFileName()));
        try {
            if (FileForm.of(file) == FileForm.ZIP) {
                return new Bundle(
                        path,
                        file,
                        Source.guarded(() -> Archive.members(file)).stream()
                                .filter(member -> !Sources.isHidden(member.relativeName()))
                                .toList(),
                        layer);
            }
        } catch (IOException e) {
            throw file.unreadable(e);
        }
        return new Bundle(
                path,
                file,
                SHAPEFILE_PART.matcher(file.fileName()).matches()
                        ? filesIn(
                                path.resolveSibling(""),
                                name -> stem(name).equalsIgnoreCase(stem(file.fileName()))
                                        && SHAPEFILE_PART.matcher(name).matches())
                        : List.of(file),
                layer);
    }

    private static List<Source> filesIn(Path folder, Predicate<String> named) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(Files::isRegularFile)
                    .sorted()
                    .filter(file -> named.test(file.getFileName().toString())
                            && !Sources.isHidden(file.getFileName().toString()))
                    .map(file -> Sources.whole(file, file.getFileName().toString()))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException("The folder " + folder + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** A file's name without its last ending. */
    public static String stem(String name) {
        return name.replaceFirst("\\.[^./]*$", "");
    }

    /** The member that has another's name with this ending, in any case. */
    public Optional<Source> beside(Source member, String ending) {
        return members.stream()
                .filter(other -> other.relativeName().equalsIgnoreCase(stem(member.relativeName()) + "." + ending))
                .findFirst();
    }

    /** The one table that this is, if it holds no shapes. */
    public Source table() {
        if (file == null) {
            throw new BadInputException(path + " is a folder with no shapes in it, but a file is needed here.");
        }
        if (!layer.isEmpty()) {
            throw file.problem("it has no layers, so #" + layer + " names nothing.");
        }
        if (SHAPEFILE_PART.matcher(file.fileName()).matches()) {
            throw file.problem("a Shapefile needs its .shp, whole, and there is none here.");
        }
        return Sources.single(file);
    }
}
