<?xml version="1.0" encoding="UTF-8"?>
<!-- Office rejects a manifest whose elements are in another order. Raise Version with every change. -->
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>eba25041-3c95-4c91-bddf-995eb8e55d7d</Id>
  <Version>1.0.0.1</Version>
  <ProviderName>The Picture Inserter contributors</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Word Picture Inserter"/>
  <Description DefaultValue="Put many pictures into a table with numbered captions: upright, sized to the page and compact.">
    <Override Locale="de-DE" Value="Viele Bilder in eine Tabelle mit nummerierten Beschriftungen einfügen: richtig gedreht, passend zur Seite und kompakt."/>
    <Override Locale="es-ES" Value="Inserte muchas imágenes en una tabla con títulos numerados: bien orientadas, ajustadas a la página y compactas."/>
    <Override Locale="fr-FR" Value="Insérez de nombreuses images dans un tableau avec des légendes numérotées : bien orientées, ajustées à la page et compactes."/>
    <Override Locale="ja-JP" Value="多数の画像を、図表番号とともに表に挿入します。向きとサイズは自動で調整され、ファイルも小さくなります。"/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/icons/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/icons/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/help.html"/>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/index.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Help.Url"/>
          </GetStarted>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="PictureInserter.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="PictureInserter.Open">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>PictureInserter.Pane</TaskpaneId>
                    <SourceLocation resid="Pane.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/icons/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/icons/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/icons/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Pane.Url" DefaultValue="https://localhost:3000/index.html"/>
        <bt:Url id="Help.Url" DefaultValue="https://localhost:3000/help.html"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="GetStarted.Title" DefaultValue="Word Picture Inserter is ready">
          <bt:Override Locale="de-DE" Value="Word Picture Inserter ist bereit"/>
          <bt:Override Locale="es-ES" Value="Word Picture Inserter está listo"/>
          <bt:Override Locale="fr-FR" Value="Word Picture Inserter est prêt"/>
          <bt:Override Locale="ja-JP" Value="Word Picture Inserter の準備ができました"/>
        </bt:String>
        <bt:String id="Group.Label" DefaultValue="Picture Inserter"/>
        <bt:String id="Button.Label" DefaultValue="Insert Pictures">
          <bt:Override Locale="de-DE" Value="Bilder einfügen"/>
          <bt:Override Locale="es-ES" Value="Insertar imágenes"/>
          <bt:Override Locale="fr-FR" Value="Insérer des images"/>
          <bt:Override Locale="ja-JP" Value="画像の挿入"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="GetStarted.Description" DefaultValue="On the Home tab, choose Insert Pictures. Drop your photos on the pane, then press Insert.">
          <bt:Override Locale="de-DE" Value="Wählen Sie auf der Registerkarte „Start“ den Befehl „Bilder einfügen“. Ziehen Sie Ihre Fotos in den Aufgabenbereich und wählen Sie „Einfügen“."/>
          <bt:Override Locale="es-ES" Value="En la pestaña Inicio, elija Insertar imágenes. Arrastre sus fotos al panel y pulse Insertar."/>
          <bt:Override Locale="fr-FR" Value="Sous l’onglet Accueil, choisissez Insérer des images. Déposez vos photos dans le volet, puis cliquez sur Insérer."/>
          <bt:Override Locale="ja-JP" Value="[ホーム] タブの [画像の挿入] を選択します。写真を作業ウィンドウにドロップして、[挿入] を押します。"/>
        </bt:String>
        <bt:String id="Button.Tip" DefaultValue="Put many pictures into a table with numbered captions, at the cursor.">
          <bt:Override Locale="de-DE" Value="Viele Bilder an der Cursorposition in eine Tabelle mit nummerierten Beschriftungen einfügen."/>
          <bt:Override Locale="es-ES" Value="Inserte muchas imágenes en una tabla con títulos numerados, en la posición del cursor."/>
          <bt:Override Locale="fr-FR" Value="Insérez de nombreuses images dans un tableau avec des légendes numérotées, à l’emplacement du curseur."/>
          <bt:Override Locale="ja-JP" Value="カーソル位置に、多数の画像を図表番号付きの表として挿入します。"/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
