/* global OSF, OfficeExt */

/**
 * Runs in the page before office.js, and gives it the `window.external` of Word for Windows.
 * `window.wordStandIn(id, parameters)` carries each call to the stand-in.
 */
window.installWordBridge = (host, onRuntimeLoaded) => {
  const safeArray = (values) => ({ toArray: () => values });
  const toBytes = (base64) => Array.from(atob(base64), (each) => each.charCodeAt(0));
  const handlers = new Map();
  const SELECTION_CHANGED = 2;
  // Taken now: what Word keeps does not depend on a test's blocking of the page's storage.
  const kept = location.protocol.startsWith('http') ? sessionStorage : {};

  // The runtime for the web refuses a loopback parent, so every profile runs the one for Windows.
  // This is also older than `partitionKey` and `isDarkTheme`.
  function describeHost() {
    OfficeExt.HostName.Host.getInstance().getPlatform = () => host.platform;
    OSF.DDA.Context.prototype.partitionKey = host.partitionKey;
    OSF.DDA.OfficeTheme.getOfficeTheme = () => host.theme;
  }

  const context = {
    GetAppType: () => 2,
    GetSolutionRef: () => 'stand-in',
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetAppUILocale: () => host.displayLanguage,
    GetAppDataLocale: () => host.language,
    GetDocUrl: () => host.url,
    GetAppCapabilities: () => (host.readOnly ? 1 : 0),
    GetActivationMode: () => 1,
    GetControlIntegrationLevel: () => 1,
    GetSolutionToken: () => '',
    GetInstanceId: () => 'stand-in',
    GetHostFullVersion: () => host.version,
    GetSupportedMatrix: () => JSON.stringify(host.sets),
    // An add-in's settings stay with the document (the reference for Office.Settings), which outlives a reload.
    GetSettings: () => ({
      Read(keys, values) {
        for (const [key, value] of Object.entries(JSON.parse(kept.documentSettings ?? '{}'))) {
          keys.push(key);
          values.push(value);
        }
      },
      Write(keys, values) {
        kept.documentSettings = JSON.stringify(Object.fromEntries(keys.map((key, at) => [key, values[at]])));
      },
    }),
  };

  const external = {
    GetHostInfo: () => 'Word$Win32$16.01$en-US$$$disableLogging$0',
    GetLoggingAllowed: () => false,
    GetContext() {
      // office.js would swallow a failure here, and never become ready.
      queueMicrotask(onRuntimeLoaded);
      describeHost();
      return context;
    },
    async Execute(id, parameters, done) {
      const answer = await window.wordStandIn(id, parameters);
      const revive = (each) =>
        each.base64 ? toBytes(each.base64) : each.safeArray ? safeArray(each.safeArray) : each;
      done(safeArray(answer.map(revive)));
    },
    RegisterEvent(id, target, handler, done) {
      handlers.set(id, handler);
      done(safeArray([0]));
    },
    UnregisterEvent(id, target, done) {
      handlers.delete(id);
      done(safeArray([0]));
    },
  };
  Object.defineProperty(window, 'external', { value: external, configurable: true });

  window.wordBridge = {
    isListening: () => handlers.has(SELECTION_CHANGED),
    selectionChanged: () => void handlers.get(SELECTION_CHANGED)?.(SELECTION_CHANGED, safeArray([])),
  };
};
