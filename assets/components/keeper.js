// Keeps the host's secret in this browser, so that a reload keeps the room and no address holds it.
export default function ({ data, setStateValue }) {
  const key = `consent-host-${data.code}`;
  try {
    if (data.secret) localStorage.setItem(key, data.secret);
    else if (data.asking && localStorage.getItem(key)) setStateValue("secret", localStorage.getItem(key));
  } catch {
    // Without storage, the host link is the way back in.
  }
}
