// Sends a package with a progress bar, and keeps the queue up to date while any of it is waiting.
const form = document.getElementById("deposit");
const progress = document.getElementById("progress");
const status = document.getElementById("status");
let timer;

function watchQueue() {
  clearTimeout(timer);
  if (document.querySelector(".is-waiting")) timer = setTimeout(refreshQueue, 1000);
}

async function refreshQueue() {
  try {
    const response = await fetch(location.href, { headers: { Accept: "text/html" } });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const queue = page.getElementById("queue");
    if (queue) document.getElementById("queue").replaceWith(queue);
  } finally {
    watchQueue();
  }
}

function finish(request) {
  progress.hidden = true;
  form.querySelector("button").disabled = false;
  if (request.status !== 202) {
    status.textContent = `Not deposited: ${request.response?.error ?? "the connection was lost"}.`;
    return;
  }
  status.textContent = "Received.";
  form.reset();
  refreshQueue();
}

// Not fetch(), which does not say how much it has sent.
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const request = new XMLHttpRequest();
  request.open("POST", form.dataset.api);
  request.responseType = "json";
  request.upload.addEventListener("progress", ({ loaded, total }) => {
    progress.value = loaded / total;
    status.textContent = `${Math.floor((100 * loaded) / total)}% sent`;
  });
  request.addEventListener("loadend", () => finish(request));
  request.send(new FormData(form));
  progress.hidden = false;
  form.querySelector("button").disabled = true;
});

watchQueue();
