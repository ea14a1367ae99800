import { useLastPicture } from "./last-picture";
import "./last-picture.css";

export function LastPicture() {
  const shown = useLastPicture((state) => state.shown);
  return (
    shown && (
      <div className="last-picture">
        <img src={shown.url} width={shown.width} alt="The picture as you left it" />
      </div>
    )
  );
}
