import { usePreview } from "../export/use-preview";

/** Stands in for the live close-up, in a browser that cannot draw it. */
export function StillPicture() {
  const preview = usePreview({ title: "", subtitle: "" });
  return (
    <div className="still-picture">
      <p className="small muted">
        This browser gives no access to WebGL 2, so the picture is a still. Use the lists to explore.
      </p>
      {preview && <img src={preview.url} alt="The close-up" />}
    </div>
  );
}
