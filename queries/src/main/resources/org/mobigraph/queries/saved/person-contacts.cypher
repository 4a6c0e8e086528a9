// Whom a person meets, and for how long.
// $dataset: the data set
// $person: the person's id
// $limit = 20: how many rows
MATCH (me:Person {dataset: $dataset, id: $person})-[mine:VISITS]->(p)<-[theirs:VISITS]-(other)
WHERE other <> me AND theirs.day = mine.day AND theirs.start < mine.end AND mine.start < theirs.end
WITH other, p, CASE WHEN mine.end < theirs.end THEN mine.end ELSE theirs.end END
     - CASE WHEN mine.start > theirs.start THEN mine.start ELSE theirs.start END AS seconds
RETURN other.id AS contact, sum(seconds) AS seconds, collect(DISTINCT p.id) AS places
ORDER BY seconds DESC, contact LIMIT $limit
