#include "browser.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "programs.h"

enum
{
  /* Where Chromium expects the pipes of its DevTools protocol. */
  COMMAND_DESCRIPTOR = 3,
  ANSWER_DESCRIPTOR  = 4,

  PATIENCE_MS = 90000,
  CHUNK       = 1 << 16
};

static pid_t   process;
static int     commands[2], answers[2];
static char    session[128];
static bool    loaded;
static size_t  complaints;
static json_t* answer;

/* Messages end with a zero byte. */
static json_t*
receive( void )
{
  static char*  pending;
  static size_t size;

  while ( !size || !memchr( pending, 0, size ) )
  {
    struct pollfd wanted = { answers[0], POLLIN, 0 };

    pending = realloc( pending, size + CHUNK );
    assert_non_null( pending );

    const ssize_t count = poll( &wanted, 1, PATIENCE_MS ) == 1
                            ? read( answers[0], pending + size, CHUNK )
                            : 0;

    if ( count <= 0 )
      fail_msg( "Chromium does not answer; see browser.err" );
    size += (size_t)count;
  }

  json_t*      message = json_loads( pending, JSON_ALLOW_NUL, NULL );
  const size_t length  = strlen( pending ) + 1;

  size -= length;
  memmove( pending, pending + length, size );
  assert_non_null( message );
  return message;
}

static void
note_event( json_t* event )
{
  const char *method = "", *url = "file:", *level = "";

  json_unpack( event, "{ss}", "method", &method );
  json_unpack( event, "{s{s{ss}}}", "params", "request", "url", &url );
  json_unpack( event, "{s{s{ss}}}", "params", "entry", "level", &level );
  loaded = loaded || strcmp( method, "Page.loadEventFired" ) == 0;

  if ( strcmp( method, "Runtime.exceptionThrown" ) == 0 ||
       strcmp( level, "error" ) == 0 ||
       ( strncmp( url, "file:", 5 ) != 0 &&
         strncmp( url, "data:", 5 ) != 0 ) )
  {
    complaints++;
    json_dumpf( event, stderr, 0 );
    fputc( '\n', stderr );
  }
}

/* Takes `parameters`.  The result is good until the next call. */
static json_t*
call( const char* method, json_t* parameters )
{
  static int serial;

  json_t* command =
    json_pack( "{si ss so* ss*}", "id", ++serial, "method", method, "params",
               parameters, "sessionId", *session ? session : NULL );

  assert_int_equal( json_dumpfd( command, commands[1], JSON_COMPACT ), 0 );
  assert_int_equal( write( commands[1], "", 1 ), 1 );
  json_decref( command );
  do
  {
    json_decref( answer );
    answer = receive();
    note_event( answer );
  } while ( json_integer_value( json_object_get( answer, "id" ) ) != serial );

  if ( !json_object_get( answer, "result" ) )
    fail_msg( "%s: %s", method, json_dumps( answer, 0 ) );
  return json_object_get( answer, "result" );
}

static const char*
text_at( json_t* object, const char* key )
{
  const char* text = json_string_value( json_object_get( object, key ) );

  assert_non_null( text );
  return text;
}

static void
connect_pipes( void )
{
  const int in  = fcntl( commands[0], F_DUPFD, ANSWER_DESCRIPTOR + 1 );
  const int out = fcntl( answers[1], F_DUPFD, ANSWER_DESCRIPTOR + 1 );

  close( commands[1] );
  close( answers[0] );
  dup2( in, COMMAND_DESCRIPTOR );
  dup2( out, ANSWER_DESCRIPTOR );
}

/* Chromium leaves when its pipe closes. */
static void
stop( void )
{
  close( commands[1] );
  waitpid( process, NULL, 0 );
}

static void
launch( void )
{
  const char* given   = getenv( "CHROMIUM" );
  const char* program = given ? given : "chromium";

  if ( run_prepared( WORDS( program, "--version" ), NULL ) != 0 )
    skip_because( "no Chromium; install it, or name it in $CHROMIUM" );

  signal( SIGPIPE, SIG_IGN );
  assert_int_equal( pipe( commands ), 0 );
  assert_int_equal( pipe( answers ), 0 );

  /* It does not start as root with its sandbox. */
  process = start(
    "browser",
    WORDS( program, "--headless", "--remote-debugging-pipe", "--disable-gpu",
           "--disable-quic", "--no-first-run", "--disable-sync",
           "--disable-background-networking", "--disable-component-update",
           "--host-resolver-rules=MAP * ~NOTFOUND", "--window-size=1280,900",
           "--user-data-dir=browser-profile", "about:blank",
           geteuid() == 0 ? "--no-sandbox" : NULL ),
    connect_pipes );
  close( commands[0] );
  close( answers[1] );
  fcntl( commands[1], F_SETFD, FD_CLOEXEC );
  atexit( stop );

  json_t* target =
    call( "Target.createTarget", json_pack( "{ss}", "url", "about:blank" ) );
  json_t* attached =
    call( "Target.attachToTarget",
          json_pack( "{ss sb}", "targetId", text_at( target, "targetId" ),
                     "flatten", true ) );

  snprintf( session, sizeof session, "%s", text_at( attached, "sessionId" ) );
  call( "Page.enable", NULL );
  call( "Runtime.enable", NULL );
  call( "Network.enable", NULL );
  call( "Log.enable", NULL );
}

void
browser_visit( const char* path )
{
  require_file( path );
  if ( !process )
    launch();

  char*   whole = realpath( path, NULL );
  json_t* url   = json_sprintf( "file://%s", whole );

  free( whole );
  loaded     = false;
  complaints = 0;
  call( "Page.navigate", json_pack( "{so}", "url", url ) );
  while ( !loaded )
  {
    json_t* event = receive();

    note_event( event );
    json_decref( event );
  }
}

json_t*
browser_evaluate( const char* expression )
{
  json_t* result =
    call( "Runtime.evaluate",
          json_pack( "{ss sb sb}", "expression", expression, "returnByValue",
                     true, "awaitPromise", true ) );

  if ( json_object_get( result, "exceptionDetails" ) )
    fail_msg( "%s: %s", expression, json_dumps( result, 0 ) );
  return json_object_get( json_object_get( result, "result" ), "value" );
}

void
browser_expect( const char* expression, const char* value )
{
  json_t* expected = json_loads( value, JSON_DECODE_ANY, NULL );
  json_t* actual   = browser_evaluate( expression );

  assert_non_null( expected );
  if ( !json_equal( actual, expected ) )
    fail_msg( "%s is %s, not %s", expression,
              actual ? json_dumps( actual, JSON_ENCODE_ANY ) : "undefined",
              value );
  json_decref( expected );
}

void
browser_press( const char* key )
{
  /* The browser's own handling goes by these codes. */
  static const struct
  {
    const char *name, *text;
    int         code;
  } named[] = { { "Tab", "", 9 },        { "Enter", "\r", 13 },
                { "Escape", "", 27 },    { "End", "", 35 },
                { "Home", "", 36 },      { "ArrowUp", "", 38 },
                { "ArrowDown", "", 40 }, { "Backspace", "", 8 } };

  const char* text = strlen( key ) == 1 ? key : "";
  int         code = 0;

  for ( size_t i = 0; i < COUNT_OF( named ); i++ )
    if ( strcmp( key, named[i].name ) == 0 )
    {
      text = named[i].text;
      code = named[i].code;
    }
  for ( int up = 0; up < 2; up++ )
    call( "Input.dispatchKeyEvent",
          json_pack( "{ss ss ss si}", "type", up ? "keyUp" : "keyDown", "key",
                     key, "text", up ? "" : text, "windowsVirtualKeyCode",
                     code ) );
}

void
browser_screenshot( const char* path )
{
  write_text( "screenshot.base64",
              text_at( call( "Page.captureScreenshot", NULL ), "data" ) );
  RUN( "sh", "-c", "base64 -d screenshot.base64 >\"$0\"", path );
}

size_t
browser_complaints( void )
{
  browser_evaluate( "0" );
  return complaints;
}
