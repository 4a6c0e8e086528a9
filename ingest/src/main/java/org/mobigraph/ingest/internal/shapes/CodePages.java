package org.mobigraph.ingest.internal.shapes;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The names and numbers by which a Shapefile states the encoding of its table. */
final class CodePages {
    private static final Map<String, String> WINDOWS_NUMBERS = Map.of(
            "65001", "UTF-8",
            "20127", "US-ASCII",
            "20866", "KOI8-R",
            "21866", "KOI8-U",
            "20932", "EUC-JP",
            "51932", "EUC-JP",
            "20936", "GB2312",
            "51949", "EUC-KR",
            "54936", "GB18030",
            "10000", "x-MacRoman");

    /** Windows programs name the standard, and write their own extension of it. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "Shift_JIS", "windows-31j",
            "GB2312", "GBK",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950",
            "TIS-620", "x-windows-874");

    private static final int BEFORE_ISO_8859_1 = 28_590;

    private CodePages() {}

    /** Programs write UTF-8, 65001, 1252, ANSI 1251, 88591, 28591 and more in a {@code .cpg}. */
    static Optional<Charset> named(String page) {
        String plain = page.toUpperCase(Locale.ROOT)
                .replaceFirst("^(ANSI|OEM|CP|WINDOWS)[ _-]?(?=\\d)", "")
                .replaceFirst("^(ISO)?[ _-]?8859[-_ ]?", "ISO-8859-")
                .replaceFirst("^UTF[ _]8$", "UTF-8");
        String name = plain.matches("28(59|60)\\d")
                ? "ISO-8859-" + (Integer.parseInt(plain) - BEFORE_ISO_8859_1)
                : WINDOWS_NUMBERS.getOrDefault(plain, plain);
        return Stream.of("windows-" + name, "x-windows-" + name, "cp" + name, name)
                .filter(candidate -> candidate.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(candidate))
                .findFirst()
                .map(candidate -> Charset.forName(candidate).name())
                .map(standard -> Charset.forName(SUPERSETS.getOrDefault(standard, standard)));
    }

    /** By the header's language byte. Windows-1252 is left out, as many writers state it whatever they write. */
    static Optional<Charset> ofLanguage(int language) {
        return named(
                switch (language) {
                    case 0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b -> "437";
                    case 0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37 -> "850";
                    case 0x1f, 0x22, 0x23, 0x40, 0x64, 0x87 -> "852";
                    case 0x6a, 0x86 -> "737";
                    case 0x6b, 0x88 -> "857";
                    case 0x24 -> "860";
                    case 0x67 -> "861";
                    case 0x1c, 0x6c -> "863";
                    case 0x08, 0x17, 0x66 -> "865";
                    case 0x26, 0x65 -> "866";
                    case 0x50, 0x7c -> "874";
                    case 0x13, 0x7b -> "932";
                    case 0x4d, 0x7a -> "936";
                    case 0x4e, 0x79 -> "949";
                    case 0x4f, 0x78 -> "950";
                    case 0xc8 -> "1250";
                    case 0xc9 -> "1251";
                    case 0xcb -> "1253";
                    case 0xca -> "1254";
                    case 0x7d -> "1255";
                    case 0x7e -> "1256";
                    case 0xcc -> "1257";
                    case 0x04 -> "x-MacRoman";
                    case 0x96 -> "x-MacCyrillic";
                    case 0x97 -> "x-MacCentralEurope";
                    case 0x98 -> "x-MacGreek";
                    default -> "";
                });
    }

    /** In the Latin pages of DOS, what is valid UTF-8 would be box drawings, so such a text is UTF-8. */
    static boolean yieldsToUtf8(Charset charset) {
        return charset.name().matches("IBM(437|850|86[0135])");
    }
}
