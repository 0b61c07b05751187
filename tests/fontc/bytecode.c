/* The assembler of TrueType instructions. */

#include "font.h"

#include <stdlib.h>
#include <string.h>

enum
{
  NPUSHB = 0x40,
  NPUSHW = 0x41,
  PUSHB  = 0xB0,
  PUSHW  = 0xB8
};

/* Runs of consecutive opcodes.  A dash is an opcode that has no name, or */
/* that the bits in brackets reach.                                       */
static const struct
{
  int         first;
  const char* names;

} opcodes[] = {
  { 0x00, "SVTCA - SPVTCA - SFVTCA - SPVTL - SFVTL - SPVFS SFVFS GPV GFV" },
  { 0x0E, "SFVTPV ISECT SRP0 SRP1 SRP2 SZP0 SZP1 SZP2 SZPS SLOOP RTG RTHG" },
  { 0x1A, "SMD ELSE JMPR SCVTCI SSWCI SSW DUP POP CLEAR SWAP DEPTH CINDEX" },
  { 0x26, "MINDEX ALIGNPTS - UTP LOOPCALL CALL FDEF ENDF MDAP - IUP - SHP" },
  { 0x34, "SHC - SHZ - SHPIX IP MSIRP - ALIGNRP RTDG MIAP" },
  { 0x42, "WS RS WCVTP RCVT GC - SCFS MD - MPPEM MPS FLIPON FLIPOFF DEBUG" },
  { 0x50, "LT LTEQ GT GTEQ EQ NEQ ODD EVEN IF EIF AND OR NOT DELTAP1 SDB" },
  { 0x5F, "SDS ADD SUB DIV MUL ABS NEG FLOOR CEILING ROUND - - - NROUND" },
  { 0x70, "WCVTF DELTAP2 DELTAP3 DELTAC1 DELTAC2 DELTAC3 SROUND S45ROUND" },
  { 0x78, "JROT JROF ROFF - RUTG RDTG SANGW AA FLIPPT FLIPRGON FLIPRGOFF" },
  { 0x85, "SCANCTRL SDPVTL - GETINFO IDEF ROLL MAX MIN SCANTYPE INSTCTRL" },
  { 0x91, "GETVARIATION GETDATA" },
  { 0xC0, "MDRP" },
  { 0xE0, "MIRP" },
};


/* The opcode of a word such as `IUP` or `MIRP[10100]`, or -1. */
static int
find_opcode( const Scanner* in )
{
  const char* text   = in->next.text;
  size_t      length = strcspn( text, "[" );
  long        bits   = 0;
  char*       end;

  if ( in->next.quoted || *text == '-' )
    return -1;

  if ( text[length] )
  {
    bits = strtol( text + length + 1, &end, 2 );
    if ( strcmp( end, "]" ) != 0 || bits < 0 || bits > 31 )
      scan_expected( in, "up to five binary digits in brackets" );
  }

  for ( size_t i = 0; i < LENGTH( opcodes ); i++ )
  {
    int position = word_position( opcodes[i].names, text, length );

    if ( position >= 0 )
      return opcodes[i].first + position + (int)bits;
  }
  return -1;
}


static void
parse_push( Scanner* in, Bytes* out )
{
  int  values[UINT8_MAX];
  int  count = 0;
  bool words = false;

  for ( ; count < UINT8_MAX && scan_at_number( in ); count++ )
  {
    values[count] = scan_int16( in );
    words |= values[count] < 0 || values[count] > UINT8_MAX;
  }

  if ( count <= 8 )
    put( in->arena, out, "1", ( words ? PUSHW : PUSHB ) + count - 1 );
  else
    put( in->arena, out, "11", words ? NPUSHW : NPUSHB, count );

  for ( int i = 0; i < count; i++ )
    put( in->arena, out, words ? "2" : "1", values[i] );
}


void
parse_instructions( Scanner* in, Bytes* out )
{
  for ( ;; )
  {
    int opcode = find_opcode( in );

    if ( opcode >= 0 )
    {
      put( in->arena, out, "1", opcode );
      scan_token( in );
    }
    else if ( scan_at_number( in ) )
      parse_push( in, out );
    else if ( in->next.quoted )
      scan_hex( in, out );
    else
      return;
  }
}
