package org.mobigraph.epi.compartments;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** Models for tests, as JSON with single quotes. */
public final class Models {
    public static final String SIR =
            "'states':['S','I','R'], 'infectious':{'I':1}, 'transitions':[{'from':'S','to':'I','infection':1},"
                    + " {'from':'I','to':'R','days':5}]";
    public static final String SEIRV =
            "'states':['S','E','I','H','R','V'], 'reported':'I','infectious':{'I':1,'H':0.2},"
                    + " 'transitions':[{'from':'S','to':'E','infection':1},"
                    + " {'from':'E','to':'I','days':3,'stages':2}, {'from':'I','to':{'H':0.1,'R':'rest'},"
                    + " 'days':4}, {'from':'H','to':'R','days':8}]";

    private Models() {}

    public static CompartmentModel of(String... keys) {
        try {
            return CompartmentModel.of(
                    "m.json",
                    new ObjectMapper().readValue("{" + String.join(",", keys).replace('\'', '"') + "}", Map.class));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
