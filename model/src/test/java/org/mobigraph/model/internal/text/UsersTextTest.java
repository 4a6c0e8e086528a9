package org.mobigraph.model.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mobigraph.model.Region;

class UsersTextTest {
    @Test
    void aNameThatLooksLikeAKeyStaysAndTheKeysBesideItDoNot() {
        UsersText text = new UsersText();
        text.add(List.of(new Region("a", "Hill ‹db›", null, null, null)));
        assertThat(text.asFlags("Hill ‹db› isn't '‹seed›': give ‹db›, or the regions' ‹minKm›, as in 'x'."))
                .isEqualTo("Hill ‹db› isn't '‹seed›': give --db, or the regions' --min-km, as in 'x'.");
    }
}
