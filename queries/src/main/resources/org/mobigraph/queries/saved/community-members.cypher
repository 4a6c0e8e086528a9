// The communities of a week that 'communities --save' stored, with their regions.
// $dataset: the data set
// $week: a week, as 2020-W13, or static
MATCH (r:Region {dataset: $dataset})-[:IN_COMMUNITY {week: $week}]->(c)
WITH c, r ORDER BY coalesce(r.population, 0) DESC, r.name
RETURN c.id AS community, count(r) AS regions, sum(r.population) AS population, collect(r.name) AS members
ORDER BY regions DESC, toInteger(community)
