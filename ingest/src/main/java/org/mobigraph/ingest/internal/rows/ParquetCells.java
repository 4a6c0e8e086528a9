package org.mobigraph.ingest.internal.rows;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.function.Function;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.mobigraph.ingest.internal.Notes;
import org.mobigraph.ingest.internal.files.Source;
import org.mobigraph.ingest.internal.values.Cells;

/** Writes Parquet's values as the text that a CSV of the same table would have. */
final class ParquetCells {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;
    private static final int DAY = 86_400;

    private ParquetCells() {}

    static Function<ColumnReader, String> of(PrimitiveType type, ParquetFooter footer, Source source, Notes notes) {
        String name = type.getName();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (meaning instanceof TimestampLogicalTypeAnnotation time) {
            ZoneId zone = time.isAdjustedToUTC() ? zone(name, footer, source, notes) : ZoneOffset.UTC;
            return column -> local(Instant.EPOCH.plus(column.getLong(), unit(time.getUnit())), zone);
        }
        if (meaning instanceof TimeLogicalTypeAnnotation time) {
            return column -> clock(Duration.of(
                    type.getPrimitiveTypeName() == PrimitiveType.PrimitiveTypeName.INT32
                            ? column.getInteger()
                            : column.getLong(),
                    unit(time.getUnit())));
        }
        ChronoUnit duration = footer.durations.get(name);
        String period = footer.periods.get(name);
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> column -> String.valueOf(column.getBoolean());
            case INT32 -> column -> type.stringifier().stringify(column.getInteger());
            case INT64 ->
                duration != null
                        ? column -> clock(Duration.of(column.getLong(), duration))
                        : period != null
                                ? column -> period(column.getLong(), period)
                                : column -> type.stringifier().stringify(column.getLong());
            case FLOAT -> column -> decimal(column.getFloat());
            case DOUBLE -> column -> decimal(column.getDouble());
            case INT96 -> {
                ZoneId zone = footer.zones.containsKey(name) ? zone(name, footer, source, notes) : ZoneOffset.UTC;
                yield column -> local(instant(column.getBinary()), zone);
            }
            // Old writers do not mark text as such.
            case BINARY, FIXED_LEN_BYTE_ARRAY ->
                footer.isGeometry(name)
                        ? column -> footer.systemOf(name)
                                + HexFormat.of().formatHex(column.getBinary().getBytes())
                        : meaning == null
                                ? column ->
                                        column.getBinary().toStringUsingUTF8().strip()
                                : column -> type.stringifier()
                                        .stringify(column.getBinary())
                                        .strip();
        };
    }

    private static ZoneId zone(String column, ParquetFooter footer, Source source, Notes notes) {
        try {
            return ZoneId.of(footer.zones.getOrDefault(column, "").replaceFirst("^dateutil/(.*zoneinfo/)?", ""));
        } catch (DateTimeException e) {
            notes.add(
                    source,
                    "the times in " + Cells.quoted(column) + " name no known zone, so their days were taken in UTC.");
            return ZoneOffset.UTC;
        }
    }

    private static ChronoUnit unit(LogicalTypeAnnotation.TimeUnit unit) {
        return switch (unit) {
            case MILLIS -> ChronoUnit.MILLIS;
            case MICROS -> ChronoUnit.MICROS;
            case NANOS -> ChronoUnit.NANOS;
        };
    }

    private static String local(Instant time, ZoneId zone) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                LocalDateTime.ofInstant(time, zone).withNano(0));
    }

    private static String clock(Duration time) {
        long seconds = time.abs().toSeconds();
        return (time.isNegative() ? "-" : "") + (seconds < 36_000 ? "0" : "") + seconds / 3600 + ":"
                + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    private static String twoDigits(long number) {
        return (number < 10 ? "0" : "") + number;
    }

    /** pandas counts periods from the one that holds the start of 1970, and weeks from the one before. */
    private static String period(long number, String frequency) {
        LocalDate epoch = LocalDate.EPOCH;
        if (frequency.startsWith("W-")) {
            LocalDate last =
                    epoch.plusDays(7 * number - 4 + "SUNMONTUEWEDTHUFRISAT".indexOf(frequency.substring(2)) / 3);
            return last.minusDays(6) + ".." + last;
        }
        return switch (frequency) {
            case "D" -> epoch.plusDays(number).toString();
            case "M" ->
                epoch.plusMonths(number) + ".." + epoch.plusMonths(number + 1).minusDays(1);
            case "Q-DEC" ->
                epoch.plusMonths(3 * number) + ".."
                        + epoch.plusMonths(3 * number + 3).minusDays(1);
            case "A-DEC", "Y-DEC" -> String.valueOf(epoch.getYear() + number);
            case "H", "h" -> local(Instant.ofEpochSecond(3600 * number), ZoneOffset.UTC);
            case "T", "min" -> local(Instant.ofEpochSecond(60 * number), ZoneOffset.UTC);
            case "S", "s" -> local(Instant.ofEpochSecond(number), ZoneOffset.UTC);
            default -> "period " + number + " of " + frequency;
        };
    }

    private static String decimal(Number number) {
        if (!Double.isFinite(number.doubleValue())) {
            return Double.isNaN(number.doubleValue()) ? "" : number.toString();
        }
        return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
    }

    /** Spark's: nanoseconds, then the Julian day. */
    private static Instant instant(Binary value) {
        ByteBuffer bytes = ByteBuffer.wrap(value.getBytes()).order(ByteOrder.LITTLE_ENDIAN);
        return Instant.ofEpochSecond(bytes.getLong() / 1_000_000_000 + (bytes.getInt() - JULIAN_DAY_OF_1970) * DAY);
    }
}
