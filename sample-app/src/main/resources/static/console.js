// Whatever comes from the cloud enters the page as a text node, never as markup.

const IDLE_REFRESH_MS = 10_000;
const BUSY_REFRESH_MS = 1_000;
const TONES = { ACTIVE: "good", UP: "good", SHUTOFF: "", UNKNOWN: "", ERROR: "bad", DOWN: "bad" };
const JOB_STATES = {
  RUNNING: ["Running", "busy"],
  AWAITING_PAYMENT: ["Unpaid", "busy"],
  SUCCEEDED: ["Done", "good"],
  FAILED: ["Failed", "bad"],
};

const byId = (id) => document.getElementById(id);
const form = byId("create");

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child != null));
  return node;
}

const cell = (className, ...children) => element("td", { className }, ...children);
const note = (text) => (text ? element("small", {}, text) : null);
const badge = (text, tone) => element("span", { className: `badge status ${tone}` }, text);

/** Replaces only the rows that changed, so that a refresh takes neither the focus nor a click. */
function showRows(id, rows) {
  const parent = byId(id);
  const old = [...parent.children];
  const wanted = rows.map((row) => {
    const index = old.findIndex((candidate) => candidate.isEqualNode(row));
    return index < 0 ? row : old.splice(index, 1)[0];
  });
  old.forEach((row) => row.remove());
  wanted.forEach((row, index) => {
    if (parent.children[index] !== row) parent.insertBefore(row, parent.children[index] ?? null);
  });
}

function showText(id, text) {
  byId(id).textContent = text ?? "";
  byId(id).hidden = !text;
}

/** Rejects with a problem detail. */
async function api(path, method = "GET", body) {
  const options = body ? { headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) } : {};
  const reply = await fetch(`api/${path}`, { method, ...options }).catch(() => {
    throw { title: "No answer", detail: "The sample application is not running." };
  });
  const json = await reply.json().catch(() => ({}));
  if (!reply.ok) throw { title: "The request failed", detail: `HTTP ${reply.status}`, ...json };
  return json;
}

function showError(problem) {
  showText("error-title", `${problem.title}.`);
  showText("error-detail", problem.detail);
  showText("error-reference", [problem.errorCode, problem.requestId && `request ${problem.requestId}`].filter(Boolean).join(" · "));
  byId("error").hidden = false;
}

async function act(button, request) {
  button.disabled = true;
  byId("error").hidden = true;
  try {
    await request();
  } catch (problem) {
    showError(problem);
  }
  await refresh();
  button.disabled = false;
}

function confirmDeletion(name, detail) {
  const dialog = byId("confirm");
  byId("confirm-title").textContent = `Delete ${name}?`;
  byId("confirm-detail").textContent = `${detail} This cannot be undone.`;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "delete")));
}

function serverRow(server, busy) {
  const path = `servers/${encodeURIComponent(server.id)}`;
  const button = (text, className, enabled, onclick) =>
    element("button", { className, onclick, disabled: busy || !enabled, ariaLabel: `${text} ${server.name}` }, text);
  const stopped = server.status === "SHUTOFF";
  const power = button(stopped ? "Start" : "Stop", "", stopped || server.status === "ACTIVE", () =>
    act(power, () => api(`${path}/${stopped ? "start" : "stop"}`, "POST")),
  );
  const remove = button("Delete", "danger", true, async () => {
    const sure = await confirmDeletion(server.name, "The server and its system disk are deleted.");
    if (sure) await act(remove, () => api(path, "DELETE"));
  });
  const row = element(
    "tr",
    {},
    cell("name", server.name, note(server.availabilityZone)),
    cell("", badge(server.status, busy ? "busy" : (TONES[server.status] ?? "busy"))),
    cell("", server.flavor, note(server.size)),
    cell("code", server.addresses[0] ?? "–", note(server.addresses.slice(1).join(", "))),
    cell("end", power, remove),
  );
  row.dataset.id = server.id;
  return row;
}

function showServers(servers, running) {
  const busy = new Set(running.flatMap((job) => job.serverIds));
  showRows("servers", servers.map((server) => serverRow(server, busy.has(server.id))));
  showText("summary", `${servers.filter((server) => server.status === "ACTIVE").length} of ${servers.length} running`);
  showText("no-servers", servers.length ? null : "There is no server yet.");
}

function sizeText(bytes) {
  const power = Math.min(3, Math.floor((String(bytes).length - 1) / 3));
  return `${(bytes / 1000 ** power).toFixed(power ? 1 : 0)} ${["B", "kB", "MB", "GB"][power]}`;
}

function fileRow(file) {
  const query = `?key=${encodeURIComponent(file.key)}`;
  const button = (text, className, onclick) => element("button", { className, onclick, ariaLabel: `${text} ${file.key}` }, text);
  const download = button("Download", "", () => act(download, async () => location.assign((await api(`files/link${query}`)).url)));
  const remove = button("Delete", "danger", async () => {
    if (await confirmDeletion(file.key, "The file is deleted from the bucket.")) await act(remove, () => api(`files${query}`, "DELETE"));
  });
  const changed = new Date(file.updatedAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return element("tr", {}, cell("name", file.key), cell("end", sizeText(file.size)), cell("quiet", changed), cell("end", download, remove));
}

async function showFiles() {
  try {
    const { bucket, files, more } = await api("files");
    showRows("files", files.map(fileRow));
    showText("bucket", bucket);
    showText("files-error", null);
    byId("upload").disabled = !bucket || byId("uploads").hasChildNodes();
    if (!bucket) showText("files-note", "Set SAMPLE_BUCKET to one of your buckets to see its files here.");
    else if (more) showText("files-note", `These are the first ${files.length} files.`);
    else showText("files-note", files.length ? null : "There is no file yet.");
  } catch (problem) {
    showText("files-note", null);
    showText("files-error", problem.detail ?? String(problem));
  }
}

/** Rejects with a problem detail. It uses XMLHttpRequest because fetch reports no progress. */
function upload(file) {
  const bar = element("progress", { max: 100, value: 0, ariaLabel: `Uploading ${file.name}` });
  const row = element("li", {}, element("span", {}, file.name), element("span", { className: "quiet" }, sizeText(file.size)), bar);
  byId("uploads").append(row);
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("PUT", `api/files?key=${encodeURIComponent(file.name)}`);
    request.setRequestHeader("Content-Type", "application/octet-stream");
    request.responseType = "json";
    request.upload.onprogress = (event) => (bar.value = event.total ? (100 * event.loaded) / event.total : 100);
    request.onerror = () => reject({ title: "The upload broke off", detail: `${file.name} was not stored.` });
    request.onload = () =>
      request.status === 204 ? resolve() : reject({ title: "The upload failed", detail: `HTTP ${request.status}`, ...request.response });
    request.send(file);
  }).finally(() => row.remove());
}

function jobRow(job) {
  // A job of one part reports 0% until it ends, which a bar without a value shows better.
  const bar = job.state === "RUNNING" ? element("progress", job.percent ? { max: 100, value: job.percent } : {}) : null;
  return element("li", {}, element("span", {}, job.title), badge(...JOB_STATES[job.state]), bar, note(job.problem));
}

function callRow(calls) {
  return element(
    "tr",
    {},
    cell("quiet", calls.service.toUpperCase()),
    cell("code", calls.operation),
    cell("end", calls.count),
    cell(calls.failures ? "end bad" : "end quiet", calls.failures),
    cell(calls.retries ? "end" : "end quiet", calls.retries),
    cell("end", `${calls.meanMillis.toFixed(1)} ms`),
  );
}

function showOverview(overview) {
  byId("emulator-banner").hidden = !overview.emulated;
  byId("cloud-banner").hidden = overview.emulated;
  showText("region", overview.region);
  showRows("calls", overview.calls.map(callRow));
}

async function showHealth() {
  // DOWN comes with status 503 and the same body.
  const report = await fetch("actuator/health").then((reply) => reply.json()).catch(() => null);
  const { status, details } = report?.components?.huaweicloud ?? { status: "UNKNOWN" };
  byId("health").textContent = `Health ${status}`;
  byId("health").className = `badge status ${TONES[status] ?? ""}`;
  showText("health-error", details?.error ?? details?.reason);
}

async function showChoices() {
  const { flavors, images, subnets } = await api("choices");
  for (const [name, choices] of Object.entries({ flavorId: flavors, imageId: images, subnetId: subnets })) {
    const options = choices.map((choice) => new Option(choice.label, choice.id));
    form.elements[name].replaceChildren(...(options.length ? options : [new Option("None in this project", "")]));
  }
}

let timer;
let latest = Promise.resolve();

/** One at a time, so that an old answer never overwrites a newer one. */
function refresh() {
  return (latest = latest.then(load));
}

async function load() {
  clearTimeout(timer);
  let running = [];
  showHealth();
  try {
    // Jobs first: once one shows as done, the list that follows has its effect.
    const jobs = await api("jobs");
    running = jobs.filter((job) => job.state === "RUNNING");
    showRows("jobs", jobs.map(jobRow));
    byId("no-jobs").hidden = jobs.length > 0;
    showServers(await api("servers"), running);
    if (!form.elements.flavorId.length) await showChoices();
    showText("list-error", null);
  } catch (problem) {
    showText("no-servers", null);
    showText("list-error", problem.detail ?? String(problem));
  }
  await showFiles();
  await api("overview").then(showOverview, () => {});
  timer = setTimeout(() => document.hidden || refresh(), running.length ? BUSY_REFRESH_MS : IDLE_REFRESH_MS);
}

form.onsubmit = (event) => {
  event.preventDefault();
  act(form.querySelector("button"), async () => {
    await api("servers", "POST", Object.fromEntries(new FormData(form)));
    form.elements.name.value = "";
  });
};
byId("upload").onclick = () => byId("chooser").click();
byId("chooser").onchange = ({ target }) => {
  const files = [...target.files];
  // So that the same file can be chosen again.
  target.value = "";
  act(byId("upload"), async () => {
    for (const file of files) await upload(file);
  });
};
byId("dismiss").onclick = () => (byId("error").hidden = true);
document.onvisibilitychange = () => document.hidden || refresh();
refresh();
