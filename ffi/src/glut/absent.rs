//! Devices and features that we do not have.
//!
//! These ignore their arguments. In C's calling conventions a function may leave out those that it does not read.

use std::ffi::{c_int, c_uint, c_void};
use std::ptr;

use super::codes::{GLUT_NORMAL, GLUT_VIDEO_RESIZE_HEIGHT, GLUT_VIDEO_RESIZE_POSSIBLE};
use super::state::{with, with_window};

/// Exports functions that say once, by name, why they do nothing, and return zero.
macro_rules! refused {
    ($result:ty, $reason:literal: $($name:ident)*) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $name() -> $result {
            refuse(stringify!($name), $reason);
            <$result>::default()
        }
    )*};
}

/// Exports functions whose whole answer, when a device is absent, is silence or a constant.
macro_rules! answered {
    ($result:ty, $answer:expr; $($name:ident)*) => {$(
        #[unsafe(no_mangle)]
        pub extern "C" fn $name() -> $result {
            $answer
        }
    )*};
}

fn refuse(function: &str, reason: &str) {
    with(|glut| glut.warn(format!("{function} did nothing: {reason}")));
}

// GLUT lets a program register callbacks for devices that are absent. They are never called.
answered! { (), ();
    glutSpaceballMotionFunc glutSpaceballMotionFuncUcall glutSpaceballRotateFunc glutSpaceballRotateFuncUcall
    glutSpaceballButtonFunc glutSpaceballButtonFuncUcall glutButtonBoxFunc glutButtonBoxFuncUcall glutDialsFunc
    glutDialsFuncUcall glutTabletMotionFunc glutTabletMotionFuncUcall glutTabletButtonFunc glutTabletButtonFuncUcall
    glutOverlayDisplayFunc glutOverlayDisplayFuncUcall glutAppStatusFunc glutAppStatusFuncUcall glutForceJoystickFunc
}
answered! { c_int, 0; glutJoystickGetNumAxes glutJoystickGetNumButtons }
answered! { c_int, 1; glutJoystickNotWorking }

refused! { (), "there are no overlays, as glutLayerGet(GLUT_OVERLAY_POSSIBLE) tells: draw in the window itself":
    glutEstablishOverlay glutRemoveOverlay glutPostOverlayRedisplay glutPostWindowOverlayRedisplay glutShowOverlay
    glutHideOverlay
}
refused! { f32, "there are no colour-index windows: use GLUT_RGB and glColor":
    glutSetColor glutGetColor glutCopyColormap
}
refused! { (), "the screen cannot be resized, as glutVideoResizeGet(GLUT_VIDEO_RESIZE_POSSIBLE) tells":
    glutSetupVideoResizing glutStopVideoResizing glutVideoResize glutVideoPan
}
refused! { f32, "there is no joystick, as glutDeviceGet(GLUT_HAS_JOYSTICK) tells":
    glutJoystickGetDeadBand glutJoystickSetDeadBand glutJoystickGetSaturation glutJoystickSetSaturation
    glutJoystickGetMinRange glutJoystickSetMinRange glutJoystickGetMaxRange glutJoystickSetMaxRange
    glutJoystickGetCenter glutJoystickSetCenter
}
refused! { (), "there is one pointer: use glutMouseFunc, glutMotionFunc and glutEntryFunc":
    glutMultiEntryFunc glutMultiEntryFuncUcall glutMultiButtonFunc glutMultiButtonFuncUcall glutMultiMotionFunc
    glutMultiMotionFuncUcall glutMultiPassiveFunc glutMultiPassiveFuncUcall
}
refused! { (), "it is for shaders, which OpenGL 1.5 does not have: run the program without fixedgl":
    glutSetVertexAttribCoord3 glutSetVertexAttribNormal glutSetVertexAttribTexCoord2
}

// Debian's freeglut exports its inner parts too, and a program that names one still has to load.
refused! { usize, "it is a private part of freeglut: use GLUT's own functions":
    fgAddToWindowDestroyList fgCheckActiveMenu fgCloseWindow fgCloseWindows fgCreateMenu fgCreateStructure
    fgCreateWindow fgDeactivateMenu fgDeinitialize fgDestroyMenu fgDestroyStructure fgDestroyWindow fgDisplay
    fgDisplayMenu fgElapsedTime fgEnumMenus fgEnumSubWindows fgEnumWindows fgError fgFontFixed8x13 fgFontFixed9x15
    fgFontHelvetica10 fgFontHelvetica12 fgFontHelvetica18 fgFontTimesRoman10 fgFontTimesRoman24 fgGetActiveMenu
    fgHandleExtensionEvents fgHasSpaceball fgHintPresent fgInitGL2 fgInitialiseInputDevices fgInitialiseJoysticks
    fgInitialiseSpaceball fgInputDeviceClose fgInputDeviceDetect fgIsSpaceballXEvent fgJoystick fgJoystickClose
    fgJoystickDetect fgJoystickPollWindow fgJoystickRawRead fgListAppend fgListInit fgListInsert fgListLength
    fgListRemove fgMenuByID fgOpenWindow fgPlatformChangeDisplayMode fgPlatformCloseDisplay fgPlatformCloseWindow
    fgPlatformCopyColormap fgPlatformCreateWindow fgPlatformDeinitialiseInputDevices fgPlatformDestroyContext
    fgPlatformEnterGameMode fgPlatformFullScreenToggle fgPlatformGetColor fgPlatformGetConfig
    fgPlatformGetGLUTProcAddress fgPlatformGetGameModeVMaxExtent fgPlatformGetModifiers fgPlatformGetProcAddress
    fgPlatformGlutDeviceGet fgPlatformGlutGet fgPlatformGlutGetModeValues fgPlatformGlutSetIconTitle
    fgPlatformGlutSetWindowTitle fgPlatformGlutSwapBuffers fgPlatformHasSpaceball fgPlatformHideWindow
    fgPlatformIconifyWindow fgPlatformInitWork fgPlatformInitialize fgPlatformInitializeSpaceball
    fgPlatformJoystickClose fgPlatformJoystickInit fgPlatformJoystickOpen fgPlatformJoystickRawRead
    fgPlatformLeaveGameMode fgPlatformMainLoopPreliminaryWork fgPlatformOpenWindow fgPlatformPopWindow
    fgPlatformPosResZordWork fgPlatformPositionWindow fgPlatformProcessSingleEvent fgPlatformPushWindow
    fgPlatformRegisterDialDevice fgPlatformRememberState fgPlatformReshapeWindow fgPlatformRestoreState
    fgPlatformSetColor fgPlatformSetCursor fgPlatformSetWindow fgPlatformShowWindow fgPlatformSleepForEvents
    fgPlatformSpaceballClose fgPlatformSpaceballNumButtons fgPlatformSpaceballSetWindow fgPlatformSystemTime
    fgPlatformVisibilityWork fgPlatformWarpPointer fgPrintXIDeviceEvent fgPrintXILeaveEvent fgProcessWork
    fgRegisterDevices fgSetCursor fgSetWindow fgSpaceballClose fgSpaceballHandleXEvent fgSpaceballNumButtons
    fgSpaceballSetWindow fgState fgStrokeMonoRoman fgStrokeRoman fgStructure fgSystemTime fgUpdateMenuHighlight
    fgWarning fgWindowByHandle fgWindowByID fg_sball_initialized fg_serial_close fg_serial_flush fg_serial_getchar
    fg_serial_open fg_serial_putchar fghBindBuffer fghBufferData fghCalculateMenuBoxSize fghChooseConfig
    fghCloseInputDevices fghContextCreationError fghCreateNewContext fghDefaultReshape fghDeleteBuffers
    fghDisableVertexAttribArray fghDrawGeometrySolid fghDrawGeometryWire fghEnableVertexAttribArray fghFontByID
    fghGenBuffers fghGenerateCone fghGenerateCylinder fghGenerateTorus fghIsLegacyContextRequested fghMapBit
    fghNumberOfAuxBuffersRequested fghOnPositionNotify fghOnReshapeNotify fghParseCommandLineArguments
    fghPlatformGetCursorPos fghPlatformGlutGetGLX fghRedrawWindow fghRedrawWindowAndChildren fghVertexAttribPointer
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickFunc(_: *const c_void, interval: c_int) {
    with_window("glutJoystickFunc", |window| window.joystick_interval = interval);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickFuncUcall(_: *const c_void, interval: c_int) {
    with_window("glutJoystickFuncUcall", |window| window.joystick_interval = interval);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutUseLayer(layer: c_uint) {
    if layer != GLUT_NORMAL {
        refuse("glutUseLayer", "there are no overlays, so the only layer is GLUT_NORMAL");
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutVideoResizeGet(query: c_uint) -> c_int {
    match query {
        GLUT_VIDEO_RESIZE_POSSIBLE..=GLUT_VIDEO_RESIZE_HEIGHT => 0,
        _ => with(|glut| glut.unknown_query("glutVideoResizeGet", query)),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutGetModeValues(_: c_uint, count: *mut c_int) -> *mut c_int {
    refuse("glutGetModeValues", "it is not supported: ask a new window for GLUT_WINDOW_NUM_SAMPLES");
    // SAFETY: the program passes null or a place for the count.
    if let Some(count) = unsafe { count.as_mut() } {
        *count = 0;
    }
    ptr::null_mut()
}
