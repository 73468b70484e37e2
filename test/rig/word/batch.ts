import { Application } from './api/application';
import { Document } from './api/document';
import { SearchOptions } from './api/searchOptions';
import type { OpenDocument } from './document/document';
import { Misuse, WordError } from './errors';
import { Members } from './members';

const PATH = { root: 1, newObject: 2, method: 3, property: 4, reference: 6, nullObject: 7 };
const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };

let lastReference = 0;

/** The names of the methods that a request calls and the properties that it sets, in the order of their ids. */
export function callsOf({ Actions, ObjectPaths }) {
  const methods = Object.values(ObjectPaths).filter((path) => path.ObjectPathType === PATH.method);
  const actions = Actions.filter(
    ({ ActionType }) => ActionType === ACTION.method || ActionType === ACTION.set,
  );
  return [...methods, ...actions]
    .filter(({ Name }) => !Name.startsWith('_'))
    .sort((a, b) => a.Id - b.Id)
    .map(({ Name, ActionType }) => (ActionType === ACTION.set ? `Set${Name}` : Name));
}

/** Runs the requests that `context.sync()` sends. */
export class BatchRunner {
  #doc: OpenDocument;
  #members: Members;
  #onBug;
  #kept = new Map();

  /** `onBug` hears of misuse, and of the stand-in's own failures. */
  constructor(doc, profile, onBug) {
    this.#doc = doc;
    this.#members = new Members(profile);
    this.#onBug = onBug;
  }

  #identify = (object) => {
    if (object instanceof Document) return {};
    object.referenceId ??= `object-${++lastReference}`;
    this.#kept.set(object.referenceId, object);
    return { _ReferenceId: object.referenceId };
  };

  #recall(id, insertsBefore) {
    const object = this.#kept.get(id);
    if (!object) throw new WordError('InvalidObjectPath', 'The object is no longer tracked.');
    if (object.isAnchored && object.bornAt < insertsBefore && !this.#doc.quirks.objectsSurviveInsert) {
      throw new WordError('GeneralException', `The ${object.className} was held across insertOoxml.`);
    }
    return object;
  }

  /** Each path is evaluated once a request: `insertOoxml` is a path, and office.js instantiates it twice. */
  #resolver(paths) {
    const insertsBefore = this.#doc.inserts;
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo: info }) =>
      (info?.Arguments ?? []).map((value, index) =>
        info.ReferencedObjectPathIds?.[index] ? resolve(value) : value,
      );
    const evaluate = (path) => {
      const { ObjectPathType: type, Name: name, ParentObjectPathId: parent } = path;
      if (type === PATH.root) return new Document(this.#doc);
      if (name === 'Microsoft.WordServices.Application') return new Application(this.#doc);
      if (name === 'Microsoft.WordServices.SearchOptions') return new SearchOptions(this.#doc);
      if (type === PATH.nullObject) return undefined;
      if (type === PATH.reference) return this.#recall(name, insertsBefore);
      if (type === PATH.property) return this.#members.get(resolve(parent), name);
      if (type === PATH.method) return this.#members.call(resolve(parent), name, argumentsOf(path));
      throw new Misuse('NotImplemented', `The stand-in does not model ${name || 'indexers'}.`);
    };
    const resolve = (id) => {
      if (!objects.has(id)) objects.set(id, evaluate(paths[id]));
      return objects.get(id);
    };
    return { resolve, argumentsOf };
  }

  #perform(action, { resolve, argumentsOf }) {
    const { ActionType: type, Name: name, QueryInfo: query } = action;
    if (name === '_RemoveReference') return void this.#kept.delete(argumentsOf(action)[0]);
    const object = resolve(action.ObjectPathId);
    if (name === '_KeepReference') return undefined;
    if (type === ACTION.instantiate) return object ? this.#identify(object) : null;
    if (type === ACTION.method) return this.#members.call(object, name, argumentsOf(action));
    if (type === ACTION.set) return this.#members.set(object, name, argumentsOf(action)[0]);
    if (type !== ACTION.load)
      throw new Misuse('NotImplemented', `The stand-in does not model action ${type}.`);
    const paths = [...(query.Select ?? ['*']), ...(query.Expand ?? [])].map((path) => path.split('/'));
    return this.#members.load(object, paths, this.#identify, query);
  }

  /** It stops at the first failing action. What came before stays done, as in Word. */
  run({ Actions, ObjectPaths }) {
    const continuesRun = Object.values(ObjectPaths).some((path) => path.ObjectPathType === PATH.reference);
    if (!continuesRun) this.#doc.firstReadings.clear();
    const resolver = this.#resolver(ObjectPaths);
    const Results = [];
    const TraceIds = [];
    for (const [index, action] of Actions.entries()) {
      try {
        const Value =
          action.ActionType === ACTION.trace
            ? void TraceIds.push(action.Id)
            : this.#perform(action, resolver);
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      } catch (error) {
        if (error instanceof Misuse || !(error instanceof WordError)) this.#onBug(error);
        const Location = action.Name || ObjectPaths[action.ObjectPathId].Name;
        const Error = {
          Code: error.code ?? 'GeneralException',
          Message: error.wordsMessage ?? error.message,
          Location,
          ActionIndex: index,
        };
        return { Error, ProcessedResults: { Results }, TraceIds };
      }
    }
    return { Results, TraceIds };
  }
}

/** The greeting that office.js sends as it starts. */
export const isGreeting = ({ ObjectPaths }) =>
  Object.values(ObjectPaths).some(
    ({ ObjectPathType, Name }) => ObjectPathType === PATH.newObject && Name.includes('InternalService'),
  );

/** The clearing up after a `Word.run`, which nothing awaits. */
export const isCleanUp = ({ Actions }) =>
  Actions.some(({ Name }) => Name === '_RemoveReference') &&
  Actions.every(({ Name, ActionType }) => Name === '_RemoveReference' || ActionType === ACTION.instantiate);
