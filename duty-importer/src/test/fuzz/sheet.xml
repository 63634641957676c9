<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheetData>
<row r="1"><c r="A1" t="s"><v>0</v></c><c r="B1" s="1"><v>46391</v></c><c r="C1" s="1"><f>B1+1</f><v>46392</v></c><c r="D1" s="1"><v>46393</v></c></row>
<row r="2"><c r="A2" t="inlineStr"><is><t>Anna</t></is></c><c r="B2" t="s"><v>1</v></c><c r="D2" t="str"><v>vacation</v></c></row>
</sheetData><mergeCells><mergeCell ref="B2:C2"/></mergeCells></worksheet>
