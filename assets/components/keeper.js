// Keeps the host's secret in this browser, so that a reload keeps the room and no address holds it.
export default function ({ data, setStateValue }) {
  const own = `consent-host-${data.code}`, latest = "consent-host-";
  try {
    if (data.link) for (const key of [own, latest]) localStorage.setItem(key, data.link);
    else if (data.asking && localStorage.getItem(own)) setStateValue("link", localStorage.getItem(own));
  } catch {
    // Without storage, the host link is the way back in.
  }
}
