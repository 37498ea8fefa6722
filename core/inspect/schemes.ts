// What a link's scheme says about the program that reads it.

const SERVICES = [
  "postgres(?:ql)?|postgis|pgsql|mysqlx?|mysql2|mariadb|mssql|sqlserver|oracle|cockroach(?:db)?|redshift|snowflake",
  "clickhouse|trino|presto|mongodb|rediss?|valkeys?|sentinel|memcached?|cassandra|couchbases?|couchdb|neo4j|bolt",
  "elasticsearch|influxdb|etcd|zookeeper|zk|amqps?|rabbitmq|kafka|nats|mqtts?|stomp|pulsar|smtps?|imaps?|socks[45][ah]?",
].join("|");
/** With a driver's name or a transport after it, as in postgresql+psycopg2 and mongodb+srv. */
const CONNECTION = new RegExp(
  String.raw`^\s*(?:(?:jdbc|r2dbc):[a-z\d:]{1,40}|(?:${SERVICES})(?:[+-][\w+-]{1,40})?):\/\/`,
  "i",
);

/** True for the address of a database, a queue or a like service, which a driver reads. */
export const isConnectionString = (text: string) => CONNECTION.test(text);

/** True if the link names a host under a scheme that browsers leave to other programs. */
export function isForOtherPrograms(text: string): boolean {
  return isConnectionString(text) || /^\s*(?!(?:https?|wss?|ftp|file):)[a-z][a-z\d+.-]*:\/\//i.test(text);
}
