// Watches the calls made on a context, and changes nothing about the context or its class.

type Method = (this: unknown, ...values: unknown[]) => unknown;
export type Listener = (values: unknown[], result: unknown) => void;

export interface Hooks {
  /** Each hears of a call once the method of its name has returned. */
  readonly after: ReadonlyMap<PropertyKey, Listener>;
  /** Each may do the method's work in its place, and says whether it has. */
  readonly instead?: ReadonlyMap<PropertyKey, (values: unknown[]) => boolean>;
  /** Hears that a property is being read. */
  readonly onRead?: (name: PropertyKey) => void;
}

const EMPTY_BODY = /^[^{]*\{(?:\s|\/\/.*\n|\/\*[^*]*\*\/)*\}$/;

/** What each wrapper calls, and the stand-in that made it. */
const wrapped = new WeakMap<Method, { method: Method; owner: object }>();

export function standIn<T extends object>(object: T, { after, instead, onRead }: Hooks): T {
  const wrappers = new Map<PropertyKey, { member: unknown; wrapper: Method }>();
  const atFirst = new Map([...after.keys()].map((name) => [name, Reflect.get(object, name)]));

  function wrap(name: PropertyKey, member: Method): Method {
    // A library may put a wrapper back on the prototype. Wrapping that again would build ever longer chains.
    const earlier = wrapped.get(member);
    const method = earlier && earlier.owner !== object ? earlier.method : member;
    // canvg switches `beginPath` off for a while, to gather several shapes into one clip.
    const isOff = member !== atFirst.get(name) && EMPTY_BODY.test(String(method));
    const listener = isOff ? undefined : after.get(name);
    const substitute = instead?.get(name);
    function wrapper(this: unknown, ...values: unknown[]): unknown {
      if (this !== proxy && this !== undefined) return method.apply(this, values);
      if (substitute?.(values)) return undefined;
      const before = heard;
      const result = method.apply(object, values);
      // A patch that has gone back through the stand-in has been heard already.
      if (listener && heard === before) {
        heard++;
        listener(values, result);
      }
      return result;
    }
    wrapped.set(wrapper, { method, owner: proxy });
    wrappers.set(name, { member, wrapper });
    return wrapper;
  }

  let heard = 0;
  // Native accessors and methods refuse any receiver but the object itself.
  const proxy: T = new Proxy(object, {
    set: (_, name, value): boolean => Reflect.set(object, name, value),
    get(_, name): unknown {
      const member: unknown = object[name as keyof T];
      if (typeof member !== 'function' || name === 'constructor') {
        onRead?.(name);
        return member;
      }
      const known = wrappers.get(name);
      return known?.member === member ? known.wrapper : wrap(name, member as Method);
    },
  });
  return proxy;
}

/** For an object that a context must know by identity, such as a gradient, and so cannot have a stand-in. */
export function listenTo(object: object, name: string, listener: (values: unknown[]) => void): void {
  const method = Reflect.get(object, name);
  if (typeof method !== 'function') return;
  const apply = (_: Method, receiver: unknown, values: unknown[]): unknown => {
    const result = Reflect.apply(method, receiver ?? object, values);
    if ((receiver ?? object) === object) listener(values);
    return result;
  };
  Object.defineProperty(object, name, { value: new Proxy(method, { apply }), writable: true, configurable: true });
}
