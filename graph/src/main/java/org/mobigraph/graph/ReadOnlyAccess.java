package org.mobigraph.graph;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.internal.kernel.api.security.PermissionState;
import org.neo4j.internal.kernel.api.security.SecurityContext;

/** Rights that Neo4j's kernel enforces: read the graph and its schema, and neither write nor load. */
final class ReadOnlyAccess {
    /** Neo4j's own read mode lets LOAD CSV through, and is an enum, so it is wrapped rather than extended. */
    private static final Set<String> DENIED =
            Set.of("allowsLoadAllData", "allowsLoadUri", "allowExecuteAdminProcedures");

    private static final Set<String> GRANTED = Set.of("allowsShowIndex", "allowsShowConstraint");

    private static final AccessMode MODE = readWithoutLoading();

    private ReadOnlyAccess() {}

    static LoginContext login(String database) {
        return SecurityContext.authDisabled(MODE, ClientConnectionInfo.EMBEDDED_CONNECTION, database);
    }

    private static AccessMode readWithoutLoading() {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (GRANTED.contains(method.getName())) {
                return true;
            }
            try {
                return DENIED.contains(method.getName())
                        ? PermissionState.EXPLICIT_DENY
                        : method.invoke(AccessMode.Static.READ, arguments);
            } catch (InvocationTargetException e) {
                throw requireNonNull(e.getCause());
            }
        };
        return (AccessMode)
                Proxy.newProxyInstance(AccessMode.class.getClassLoader(), new Class<?>[] {AccessMode.class}, handler);
    }
}
