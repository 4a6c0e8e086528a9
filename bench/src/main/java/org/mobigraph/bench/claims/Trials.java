package org.mobigraph.bench.claims;

import java.util.List;
import org.mobigraph.bench.worlds.Dice;
import org.mobigraph.bench.worlds.World;
import org.mobigraph.model.Workers;

/** Makes data sets for some claims, runs the product on them, and reads its findings as a user would. */
interface Trials {
    Workers ONE_THREAD = Workers.of(1);

    List<Outcome> run(World world, Dice dice);

    /** The worlds that mean something for these claims. */
    default List<World> worlds() {
        return List.of(World.values());
    }
}
