package org.tonebench.runtime.roster;

/** The tag before each stored value. */
enum ValueKind {
  STRING,
  INT,
  LONG,
  DOUBLE,
  BOOLEAN,
  CHARACTER,
  DURATION,
  OPTIONAL,
  OPTIONAL_INT,
  LIST,
  ENUM,
  RECORD
}
