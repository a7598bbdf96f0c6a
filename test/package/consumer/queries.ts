// Compiled against the installed declarations, and never run.
import {
  type ComparerOptions,
  countBy,
  type Dictionary,
  distinct,
  EqualityComparer,
  except,
  hashCode,
  intersect,
  join,
  orderBy,
  type SortKey,
  toDictionary,
  top,
} from 'hotdict';

type Person = { name: string; age: number };
const people: Person[] = [{ name: 'Ada', age: 36 }];

const byName: ComparerOptions<Person> = { comparer: EqualityComparer.by((person: Person) => person.name) };
export const comparers: EqualityComparer<Person>[] = [EqualityComparer.structural, EqualityComparer.equatable];
export const hash: number = hashCode('Ada', 36);

const age: SortKey<Person> = (person) => person.age;
export const lists: Person[][] = [
  orderBy(people, age, (person) => person.name),
  top(people, 1, age),
  distinct(people, byName),
  except(people, people, byName),
  intersect(people, people),
];
export const joined: [Person, number][] = join(
  people,
  [36],
  (person) => person.age,
  (years) => years,
);
export const indexed: Dictionary<string, Person> = toDictionary(people, (person) => person.name);
export const counted: Dictionary<number, number> = countBy(people, (person) => person.age);

// @ts-expect-error: the comparer is for other items
distinct([1], byName);
