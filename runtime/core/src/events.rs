//! The messages that the runtime itself sends.

use crate::MessageType;

const MOUSE: &str = "(widget: Widget, x: integer, y: integer, delta_x: integer, delta_y: integer, \
    button: integer, shift: boolean, meta: boolean, ctrl: boolean, screen_x: integer, \
    screen_y: integer, offset: Offset, screen_offset: Offset, delta: Offset, chain: integer, style: Style)";

const KEY_FIELDS: &str = "(key: string, character?: string, name: string, is_printable: boolean, \
    aliases: string[], name_aliases: string[])";

macro_rules! events {
    ($($(#[$local:ident])? $constant:ident $name:literal $fields:expr, $doc:literal;)*) => {
        $(
            #[doc = $doc]
            pub static $constant: MessageType = MessageType::new($name, $fields, $doc)$(.$local())?;
        )*

        /// Every event.
        pub static ALL: &[&MessageType] = &[$(&$constant),*];
    };
}

events! {
    #[local] LOAD "Load" "()", "The app is about to start; it has no screen yet.";
    #[local] READY "Ready" "()", "The app has drawn its first frame.";
    #[local] MOUNT "Mount" "()", "The node and its children are in the tree.";
    #[local] UNMOUNT "Unmount" "()", "The node is being removed.";
    #[local] SHOW "Show" "()", "The widget has come to be displayed.";
    #[local] HIDE "Hide" "()", "The widget is no longer displayed.";
    #[local] RESIZE "Resize" "(size: Size, virtual_size: Size, container_size: Size)",
        "The widget, or for the app the terminal, has a new size.";
    KEY "Key" KEY_FIELDS, "A key was pressed.";
    PASTE "Paste" "(text: string)", "Text was pasted.";
    MOUSE_MOVE "MouseMove" MOUSE, "The pointer moved.";
    MOUSE_DOWN "MouseDown" MOUSE, "A mouse button was pressed.";
    MOUSE_UP "MouseUp" MOUSE, "A mouse button was released.";
    CLICK "Click" MOUSE, "A button was pressed and released over the same widget.";
    MOUSE_SCROLL_UP "MouseScrollUp" MOUSE, "The wheel turned up.";
    MOUSE_SCROLL_DOWN "MouseScrollDown" MOUSE, "The wheel turned down.";
    MOUSE_SCROLL_LEFT "MouseScrollLeft" MOUSE, "The wheel turned left.";
    MOUSE_SCROLL_RIGHT "MouseScrollRight" MOUSE, "The wheel turned right.";
    #[local] MOUSE_CAPTURE "MouseCapture" "(mouse_position: Offset)", "The widget now gets all mouse events.";
    #[local] MOUSE_RELEASE "MouseRelease" "(mouse_position: Offset)", "The widget has let go of the mouse.";
    ENTER "Enter" "(node: Widget)", "The pointer came over a widget.";
    LEAVE "Leave" "(node: Widget)", "The pointer left a widget.";
    #[local] FOCUS "Focus" "(from_app_focus: boolean)", "The widget got the focus.";
    #[local] BLUR "Blur" "()", "The widget lost the focus.";
    DESCENDANT_FOCUS "DescendantFocus" "(widget: Widget)", "A widget below got the focus.";
    DESCENDANT_BLUR "DescendantBlur" "(widget: Widget)", "A widget below lost the focus.";
    #[local] APP_FOCUS "AppFocus" "()", "The terminal's window got the focus.";
    #[local] APP_BLUR "AppBlur" "()", "The terminal's window lost the focus.";
    #[local] SCREEN_RESUME "ScreenResume" "()", "The screen is now the top one.";
    #[local] SCREEN_SUSPEND "ScreenSuspend" "()", "The screen is no longer the top one.";
    #[local] TIMER "Timer" "(timer: Timer, time: number, count: integer)", "A timer without a callback ticked.";
    #[local] PRINT "Print" "(text: string, stderr: boolean)", "Something was printed while the widget captures it.";
    #[local] DELIVERY_COMPLETE "DeliveryComplete" "(key: string, path: string, name?: string)",
        "A file that the app delivered has been saved.";
    #[local] DELIVERY_FAILED "DeliveryFailed" "(key: string, exception: string, name?: string)",
        "A file that the app delivered could not be saved.";
    TEXT_SELECTED "TextSelected" "()", "Text was selected with the mouse.";
    #[local] BINDINGS_CHANGED "BindingsChanged" "()",
        "The active key bindings may have changed. It goes to the widgets that show them.";
}
