package org.mobigraph.bench.claims;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.mobigraph.epi.compartments.CompartmentModel;

/** Model files, as a user would edit them. */
final class Models {
    private static final ObjectMapper JSON = new ObjectMapper();

    private Models() {}

    /** A model's text, with the keys of a second object added or replaced. */
    static CompartmentModel of(String text, String changes) {
        try {
            ObjectNode model = ((ObjectNode) JSON.readTree(text)).setAll((ObjectNode) JSON.readTree(changes));
            return CompartmentModel.of("trial", JSON.convertValue(model, Map.class));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
