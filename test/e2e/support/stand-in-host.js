/*
 * Stands where desktop Excel would, behind window.external, so that Microsoft's unmodified office.js
 * runs the production bundle. The protocol is undocumented; this follows office.js 1.1.110.
 */
(function installStandInHost() {
  const MESSAGE_EVENT = 33;
  const [INVOKE, CANCEL] = [1000, 1001];
  const [CANCELABLE, RICH_DATA] = [1, 8];
  const DELAY_FOR_CELL_EDIT = 64;
  const WORKBOOK_EVENTS = 65536;
  const EVENT_TYPES = { Activated: 11, SelectionChanged: 14 };
  const WHOLE_WORKBOOK = "Workbook";
  const TRACE = 5;

  const model = window.createStandInModel();
  const array = (items) => ({ toArray: () => items });
  const pending = new Map();
  const references = new Map();
  let onMessage;
  let invocations = 0;
  let signalReady;

  const standIn = (window.standIn = {
    ...model,
    ready: new Promise((resolve) => (signalReady = resolve)),
    editing: false,
    largestRequest: 0,
    /** As on the web. */
    requestLimit: 5_000_000,
    /** Given each request's text; may return an error code to fail it with. */
    onRequest: undefined,
    send(type, message) {
      onMessage(MESSAGE_EVENT, array([array([1, type, "", JSON.stringify(message), "", false])]));
    },
    /** Resolves to { value } or { message, code }. Objects among the arguments go as rich values. */
    invoke(id, args) {
      const wrap = (cell) =>
        Array.isArray(cell)
          ? cell.map(wrap)
          : cell instanceof Object
            ? { value: JSON.stringify(cell) }
            : cell;
      standIn.send(INVOKE, [++invocations, id, wrap(args), "Sheet1!A1", CANCELABLE | RICH_DATA]);
      return new Promise((resolve) => pending.set(invocations, resolve));
    },
    cancelLast: () => standIn.send(CANCEL, { invocationId: invocations }),
    /** Selects cells as a user would, and tells the pane if it has asked to hear. */
    select(sheet, bounds) {
      const { state } = model;
      const isOtherSheet = sheet !== (state.active ?? state.sheets[0].name);
      Object.assign(state, { active: sheet, selection: { sheet, bounds } });
      const message = JSON.stringify({ worksheetId: model.find(sheet)?.id });
      for (const name of isOtherSheet ? ["Activated", "SelectionChanged"] : ["SelectionChanged"]) {
        const entry = [WORKBOOK_EVENTS, EVENT_TYPES[name], WHOLE_WORKBOOK, message, "", false];
        if (state.events[name]) onMessage(MESSAGE_EVENT, array([array(entry)]));
      }
    },
  });

  const serviceMethods = {
    _GetEnabledFeatures: () => [],
    _SetOsfControlContainerReadyForCustomFunctions: () => signalReady(),
    SetInvocationArrayResults(results) {
      for (const [id, succeeded, value, code] of results)
        pending.get(id)?.(succeeded ? { value } : { message: value, code });
    },
  };
  const service = new Proxy(
    { isService: true },
    { get: (own, name) => own[name] ?? serviceMethods[name] ?? (() => undefined) },
  );

  function execute({ Actions, ObjectPaths }) {
    const resolved = new Map();
    const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
      Arguments.map((value, i) => (ReferencedObjectPathIds[i] ? resolve(ReferencedObjectPathIds[i]) : value));
    function member(object, name) {
      if (object?.[name] === undefined)
        throw { Code: "ApiNotFound", Message: `The stand-in host has no ${name}.` };
      return object[name];
    }
    function follow({ ObjectPathType, Name, ParentObjectPathId, ArgumentInfo }) {
      if (ObjectPathType === 1) return model.workbook;
      if (ObjectPathType === 2) return service;
      if (ObjectPathType === 6) return references.get(Name);
      const parent = resolve(ParentObjectPathId);
      if (ObjectPathType === 4) return member(parent, Name);
      return member(parent, ObjectPathType === 5 ? "GetItem" : Name)(...argumentsOf(ArgumentInfo));
    }
    function resolve(id) {
      if (!resolved.has(id)) resolved.set(id, follow(ObjectPaths[id]));
      return resolved.get(id);
    }
    function loaded(object, select) {
      if (object.items)
        return {
          _Items: object.items().map((item) =>
            loaded(
              item,
              select.map((name) => name.replace("items/", "")),
            ),
          ),
        };
      const names = select.map((name) => name[0].toUpperCase() + name.slice(1));
      return {
        ...identity(object),
        ...Object.fromEntries(names.map((name) => [name, member(object, name)])),
      };
    }
    const identity = (object) =>
      object.referenceId
        ? { _ReferenceId: object.referenceId }
        : typeof object.Id === "string"
          ? { Id: object.Id }
          : {};

    function perform({ ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo }) {
      // office.js puts an event's handler in place once the marker that it sent has a result.
      if (ActionType === TRACE) return null;
      const object = resolve(ObjectPathId);
      if (object === null) return null;
      if (ActionType === 1) return object?.area || typeof object?.Id === "string" ? identity(object) : {};
      if (ActionType === 2) return loaded(object, QueryInfo.Select);
      if (ActionType === 4) return void (object[Name] = argumentsOf(ArgumentInfo)[0]);
      if (Name === "_KeepReference")
        return void references.set((object.referenceId = `ref${references.size}`), object);
      return Name === "_RemoveReference" ? undefined : member(object, Name)(...argumentsOf(ArgumentInfo));
    }

    const Results = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      try {
        Results.push({ ActionId: action.Id, Value: perform(action) });
      } catch (error) {
        return {
          Results,
          Error: {
            Code: error.Code ?? "GeneralException",
            Message: error.Message ?? String(error),
            ActionIndex,
          },
        };
      }
    }
    return { Results };
  }

  function respond(request, flags, reply) {
    const touchesWorkbook = Object.values(JSON.parse(request).ObjectPaths).some(
      (path) => path.ObjectPathType === 1,
    );
    const editing = standIn.editing && touchesWorkbook;
    if (editing && flags & DELAY_FOR_CELL_EDIT) return void setTimeout(respond, 20, request, flags, reply);
    const bytes = new Blob([request]).size;
    standIn.largestRequest = Math.max(standIn.largestRequest, bytes);
    const Code = editing
      ? "InvalidOperationInCellEditMode"
      : bytes > standIn.requestLimit
        ? "RequestPayloadSizeLimitExceeded"
        : standIn.onRequest?.(request);
    reply(
      Code ? { Error: { Code, Message: `The stand-in host says ${Code}.` } } : execute(JSON.parse(request)),
    );
  }

  const context = {
    GetAppType: 1,
    GetSolutionRef: "stand-in",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 1,
    GetControlIntegrationLevel: 1,
    GetSolutionToken: "",
    GetHostFullVersion: "16.0.14326.20454",
    GetOfficeThemeInfo: window.standInTheme && JSON.stringify(window.standInTheme),
    GetSettings: { Read: () => undefined },
  };

  // ExcelApi is the least that the manifest asks for, unless a test names another.
  const GetSupportedMatrix = () =>
    JSON.stringify({
      ExcelApi: window.standInExcelApi ?? "1.9",
      CustomFunctions: "1.9",
      SharedRuntime: "1.1",
      DelayForCellEdit: "1.1",
    });

  Object.assign(window.external, {
    // The last field holds the flags for a shared runtime and for custom functions.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetLoggingAllowed: () => false,
    GetContext: () => ({
      ...Object.fromEntries(Object.entries(context).map(([name, value]) => [name, () => value])),
      GetSupportedMatrix,
    }),
    Execute(_, [parameters], callback) {
      const reply = (response) => callback(array([0, 200, array([]), JSON.stringify(response)]));
      setTimeout(respond, 0, parameters[4], parameters[6], reply);
    },
    RegisterEvent(id, _, handler, callback) {
      if (id === MESSAGE_EVENT) onMessage = handler;
      callback(array([0]));
    },
  });
})();
