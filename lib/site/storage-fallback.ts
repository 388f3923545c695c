/**
 * For each page's head. Framework's sidebar keeps its state in sessionStorage, and fails where that is blocked or full,
 * so there it gets a storage that forgets.
 */
export const STORAGE_FALLBACK = `<script>
try {
  sessionStorage.setItem("probe", "");
  sessionStorage.removeItem("probe");
} catch {
  Object.defineProperty(window, "sessionStorage", {value: {getItem: () => null, setItem() {}, removeItem() {}}});
}
</script>`;
