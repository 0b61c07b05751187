/* Stock FreeType with only patches/fixes, loaded beside ours.              */
/* `STOCK( FT_Load_Glyph )` is its function of that name.  Objects of one   */
/* must not go to the other.                                                */

#ifndef TESTS_STOCK_H_
#define TESTS_STOCK_H_

#define STOCK_LIBRARY BUILD_DIR "/stock/libfreetype.so.6"

#define STOCK( function )                                                    \
  ( (__typeof__( function )*)stock_function( #function ) )

typedef void ( *Stock_Function )( void );

/* Aborts if the library or the function is missing. */
Stock_Function
stock_function( const char* name );

#endif /* TESTS_STOCK_H_ */
